(for [n '(1 2 3 4 5 6)
      :when (odd? n)
      :while (not= n 4)]
  n)

;; lesson: :while after :when
;; group: Laziness
;; question: In a `for`, `:when` skips an item and `:while` ends the sequence.
;;   Does their order matter?
;; guess: This is meant to stop at 4. Is 5 in the result?
;;
;; stop: laziness at cell 1
;;   1 has passed both tests, from top to bottom, and is the first cell.
;; stop: calls at run 4 of (odd? n)
;;   Here is 4. It is even, so `:when` skips it, and the `:while` below never
;;   sees it.
;; stop: calls at run 3 of (not= n 4)
;;   The next number that `:while` sees is 5, which passes.
;;
;; answer: Yes. Each test sees only the items that the tests above it let
;;   through.
;; gives: (1 3 5)
;;
;; try: Put `:while` first.
;; replace: :when (odd? n)
;;   :while (not= n 4)
;; with: :while (not= n 4)
;;   :when (odd? n)
;; answer: Now it sees every number, and ends the sequence at 4.
;; gives: (1 3)
