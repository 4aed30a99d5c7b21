;; search: trs1
(define (teacupo t)
  (conde ((== t 'tea))
         ((== t 'cup))))

(run* (q)
  (conde ((teacupo q))
         ((== q 'pot))))

;; lesson: The teacup in three orders
;; group: Search
;; question: Your book lists the answers in one order, and your screen in
;;   another. Is one of them wrong?
;; guess: The first line picks the miniKanren of The Reasoned Schemer, first
;;   edition. Where does `pot` come: first, second or last?
;;
;; stop: streams at answer 1
;;   The search starts with the first clause, and `teacupo` gives `tea`.
;; stop: streams at answer 2
;;   In this edition `conde` never takes turns. It stays with a clause for as
;;   long as that has answers, so `cup` is next.
;; stop: streams at answer 3
;;   The second clause runs only when the first is used up. Had the first been
;;   endless, it would never have run.
;;
;; answer: Last. This is depth-first search, as in Prolog.
;; gives: (tea cup pot)
;;
;; try: That edition has a second choice form, `condi`, which swaps clauses
;;   after each answer.
;; replace: (conde ((teacupo q))
;; with: (condi ((teacupo q))
;; answer: `pot` gets in between.
;; gives: (tea pot cup)
;;
;; try: Now the second edition, where relations are made with `defrel`, and a
;;   branch pauses whenever it calls one.
;; replace: ;; search: trs1
;;   (define (teacupo t)
;; with: ;; search: trs2
;;   (defrel (teacupo t)
;; answer: `teacupo` pauses before it has done anything, so `pot` overtakes it.
;;   (This edition also wraps each answer in a list.) All three orders are
;;   right: a relation promises which answers there are, not their order.
;; gives: ((pot) (tea) (cup))
