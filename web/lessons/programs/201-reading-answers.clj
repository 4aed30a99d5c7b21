(run* [q]
  (fresh [head tail]
    (conso head tail q)
    (!= head :tea)))

;; lesson: What a dot and a :- mean
;; group: Constraints and control
;; question: Some answers are full of `_0`, dots and `:-`. What are they telling
;;   you?
;; guess: `q` is any list that does not start with `:tea`. There are endlessly
;;   many. How many answers does `run*` give?
;;
;; stop: search at run of (conso
;;   `q` is `head` in front of `tail`, and neither is known. That is written
;;   with a dot: what follows the dot is the whole rest of the list, not one
;;   more item.
;; stop: search at run of (!=
;;   `!=` says that two things must never become equal. That cannot be decided
;;   yet, so it stays with the branch as a constraint, and watches `head`.
;; stop: search at answer
;;   Variables that are still unknown are printed as `_0`, `_1` and so on. Read
;;   `:-` as "provided that": after it come the constraints that are still
;;   watching.
;;
;; answer: One, which stands for them all: anything `_0`, followed by any rest
;;   `_1`, provided that `_0` is not `:tea`.
;; gives: (((_0 . _1) :- (!= (_0 :tea))))
;;
;; try: Fill in both blanks afterwards.
;; replace: (!= head :tea)
;; with: (!= head :tea)
;;   (== head :cup)
;;   (== tail '(:pot))
;; answer: The rest is known, so the dot goes. The constraint can never be
;;   broken now, so the `:-` goes too.
;; gives: ((:cup :pot))
