(defn fib [n]
  (if (< n 2)
    n
    (+ (fib (- n 1))
       (fib (- n 2)))))

;; How often is (fib 2) worked out?
(fib 6)

;; lesson: The same call, over and over
;; group: Calls
;; question: Each call of `fib` makes two more. How much of that work is new?
;; guess: How often is `(fib 2)` worked out on the way to `(fib 6)`?
;;
;; stop: calls at run 4 of (fib (- n 1))
;;   Each bar is a call, and lies under the call that waits for it. This is
;;   `(fib 2)` for the first time.
;; stop: calls at run 3 of (fib (- n 2))
;;   Here it is again. The function remembers nothing, so it does the same work.
;; stop: calls at end
;;   The same shapes repeat all over the chart: 25 calls, for only seven
;;   different arguments.
;;
;; answer: Five times. The number of calls grows as fast as the Fibonacci
;;   numbers do.
;; gives: 8
;;
;; try: Let `fib` remember its results.
;; replace: (fib 6)
;; with: (with-redefs [fib (memoize fib)]
;;     (fib 6))
;; answer: The body of `fib` now runs once for each argument, and the repeated
;;   shapes are gone.
;; gives: 8
