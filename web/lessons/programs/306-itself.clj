(def fibs
  (lazy-cat [0 1] (map + fibs (rest fibs))))

(nth fibs 7)

;; lesson: A sequence defined by itself
;; group: Laziness
;; question: `fibs` is made by adding `fibs` to its own tail. Why does that not
;;   go round in circles?
;; guess: Item 7, counting from 0, is 13. How many additions does it take?
;;
;; stop: laziness at end of (def fibs
;;   Nothing has been computed, so it does not matter that `fibs` mentions
;;   itself.
;; stop: laziness at cell of (map +
;;   The first two items were given. For the third, `map` reads those two, which
;;   are there already, and adds them.
;; stop: laziness at end
;;   Each new cell needed only the two before it. The readers always stay behind
;;   the cell that is being made.
;;
;; answer: Six: one for each item after the first two. Cells keep their values,
;;   so none is worked out twice.
;; gives: 13
;;
;; try: Give it only one item to start from.
;; replace: [0 1]
;; with: [1]
;; answer: Now the second item is needed to compute the second item. Clojure
;;   finds nothing there and ends the sequence, so `nth` fails. A sequence may
;;   read only those of its cells that are already made.
;; gives: an error
