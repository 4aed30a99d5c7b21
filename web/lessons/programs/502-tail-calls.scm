(define (sum n total)
  (if (= n 0)
      total
      (sum (- n 1) (+ n total))))

(sum 5 0)

;; lesson: Tail calls
;; group: Calls
;; question: Scheme writes its loops as recursion. Why does the stack not fill
;;   up?
;; guess: `sum` is called six times. How many of those calls are on the stack
;;   when `n` reaches 0?
;;
;; stop: calls at run 1 of (sum (- n 1)
;;   This call is the last thing that its caller does: a tail call. The caller
;;   has nothing to come back to, so the new call takes its place.
;; stop: calls at run 5 of (sum (- n 1)
;;   `n` is 0, and the chart is still flat. All that has to be remembered is in
;;   `total`.
;;
;; answer: One. A tail call is a jump that takes arguments.
;; gives: 15
;;
;; try: Add after the call returns, instead of before it.
;; replace: (sum (- n 1) (+ n total))
;; with: (+ n (sum (- n 1) total))
;; answer: The sum is the same, but now each call waits with an addition to do,
;;   and the chart is six calls deep.
;; gives: 15
