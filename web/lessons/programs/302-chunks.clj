(defn square [n]
  (print n "")
  (* n n))

;; How many squares does one item cost?
(->> (range 100)
     (map square)
     (filter odd?)
     first)

;; lesson: One item asked, 32 computed
;; group: Laziness
;; question: A lazy sequence computes only what is needed. Or does it?
;; guess: The first odd square is the second one, 1. Does `square` stop there?
;;   If not, which number is its last?
;;
;; stop: laziness at run of (map square
;;   `range`, `map` and `filter` only set up a pipeline. Each is a row, and no
;;   cell is computed yet.
;; stop: laziness at output of 2
;;   The square of 1 is known, which is all that `first` needs. But `map` goes
;;   on.
;; stop: laziness at output of 31
;;   A range or a vector hands out its items in chunks of 32, for speed, and
;;   `map` does a whole chunk at once. `filter` has not seen any of them yet.
;;
;; answer: It goes on to 31: a chunk of 32. That is harmless for pure functions,
;;   and a surprise if each call prints, or asks a server.
;; prints: 0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25
;;   26 27 28 29 30 31
;; gives: 1
;;
;; try: Take the numbers from `iterate`, which has no chunks.
;; replace: (range 100)
;; with: (iterate inc 0)
;; answer: Now items go through the pipeline one by one.
;; prints: 0 1
;; gives: 1
