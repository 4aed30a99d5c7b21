;; Each relation gives one answer for ever.
(defn teao [q]
  (conde [(== q :tea)] [(teao q)]))
(defn cupo [q]
  (conde [(== q :cup)] [(cupo q)]))
(defn poto [q]
  (conde [(== q :pot)] [(poto q)]))

;; Why is every other answer :tea?
(run 8 [q]
  (conde [(teao q)]
         [(cupo q)]
         [(poto q)]))

;; lesson: How conde takes turns
;; group: Search
;; question: Each of these three clauses has answers without end. How does the
;;   search keep the first from taking all the time?
;; guess: `run 8` asks for eight answers. How many of them are `:tea`?
;;
;; stop: streams at answer 1
;;   Only one branch runs at a time. It pauses at each `conde` or `fresh`, and
;;   another gets a turn. Each lane shows the turns of one clause.
;; stop: streams at answer 3
;;   The search only ever merges two sides, which swap after each turn. Here one
;;   side is the first clause, and the other is all the rest together. So `:tea`
;;   is back already.
;; stop: streams at answer 4
;;   The second and third clauses have to split their half between them. Only
;;   now does `:pot` get to answer.
;;
;; answer: Four. The first clause gets half of the turns, the second half of the
;;   rest, and the last what is left. Every clause gets some, but not the same
;;   share.
;; gives: (:tea :cup :tea :pot :tea :cup :tea :pot)
;;
;; try: Move `poto` to the front. Work out the order before you press the
;;   button.
;; replace: [(teao q)]
;;   [(cupo q)]
;;   [(poto q)]
;; with: [(poto q)]
;;   [(teao q)]
;;   [(cupo q)]
;; answer: The share belongs to the place in the `conde`, not to the relation.
;; gives: (:pot :tea :pot :cup :pot :tea :pot :cup)
