(define (Y f)
  ((lambda (x) (x x))
   (lambda (x)
     (f (lambda (n) ((x x) n))))))

(define (almost-factorial again)
  (lambda (n)
    (if (= n 0)
        1
        (* n (again (- n 1))))))

((Y almost-factorial) 3)

;; lesson: The Y combinator
;; group: Calls
;; question: No function here calls itself by name. Where does the recursion
;;   come from?
;; guess: `almost-factorial` makes a function that does one level of a
;;   factorial. How often is it called for 3?
;;
;; stop: calls at run 1 of (x x)
;;   A function is handed itself as `x`. So it can make another copy of all this
;;   whenever it likes, by `(x x)`.
;; stop: calls at run 1 of (f (lambda
;;   `almost-factorial` gets its `again`: a small function that will do `(x x)`,
;;   but not until it is called.
;; stop: calls at run 1 of (again
;;   The level for 3 needs the factorial of 2, and calls `again`.
;; stop: calls at run 2 of (f (lambda
;;   That runs `(x x)`, which has the next level made, just in time.
;;
;; answer: Four times: a new level for each of 3, 2, 1 and 0.
;; gives: 6
;;
;; try: The `lambda` around `(x x)` seems to do nothing. Take it away.
;; replace: (f (lambda (n) ((x x) n)))
;; with: (f (x x))
;; answer: Scheme computes an argument before the call, so `(x x)` now makes
;;   level after level, and `f` never starts. The `lambda` was there to delay
;;   it.
;; gives: no end
