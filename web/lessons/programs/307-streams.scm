;; A stream is a first item, and a promise of the rest.
(define (from n)
  (display n)
  (cons n (delay (from (+ n 1)))))

(define (item stream k)
  (if (= k 0)
      (car stream)
      (item (force (cdr stream)) (- k 1))))

(let ((numbers (from 0)))
  (+ (item numbers 2) (item numbers 2)))

;; lesson: Streams in Scheme
;; group: Laziness
;; question: Scheme computes arguments at once. How can it hold a list that has
;;   no end?
;; guess: `from` shows each number that it makes, and item 2 is fetched twice.
;;   What is shown?
;;
;; stop: laziness at output of 0
;;   The first item is made at once. `delay` wraps the recursive call in a
;;   promise, so it does not run.
;; stop: laziness at output of 1
;;   `force` asks the promise for its value. That makes one more item, and one
;;   more promise.
;; stop: laziness at end
;;   The second walk forced the same two promises. They had kept their values,
;;   so `from` did not run again.
;;
;; answer: Each number just once. A promise is a function without arguments that
;;   remembers its result.
;; prints: 012
;; gives: 4
;;
;; try: Let the second walk start from a new stream.
;; replace: (item numbers 2)))
;; with: (item (from 0) 2)))
;; answer: The values are kept in the promises, not in `from`, so a new stream
;;   starts from nothing.
;; prints: 012012
;; gives: 4
