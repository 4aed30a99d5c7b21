(defn brew [n]
  (println "brewing" n)
  (* 10 n))

(def cups (map brew '(1 2 3)))

(first cups)

;; lesson: Nothing happens until someone asks
;; group: Laziness
;; question: `map` returns at once, before it has called its function. When is
;;   the work done?
;; guess: How many times is "brewing" printed, and by which form?
;;
;; stop: laziness at end of (def cups
;;   The `def` is over, and nothing was printed. `cups` is a lazy sequence: a
;;   promise to compute items when they are wanted.
;; stop: laziness at output of brewing
;;   `first` asks for an item. Only now does `map` call `brew`.
;; stop: laziness at end
;;   One cell has its value, and keeps it. The rest is still a promise.
;;
;; answer: Once, by `(first cups)`. The work is done by whoever reads a
;;   sequence, not where it is made.
;; prints: brewing 1
;; gives: 10
;;
;; try: Read the first item twice, and the second once.
;; replace: (first cups)
;; with: [(first cups) (first cups) (second cups)]
;; answer: Each cell is computed once, however often it is read.
;; prints: brewing 1 brewing 2
;; gives: [10 10 20]
