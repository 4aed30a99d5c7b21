;; Two dice show 10 together, and the first shows less.
(run* [a b]
  (fd/in a b (fd/interval 1 6))
  (fd/+ a b 10)
  (fd/< a b))

;; lesson: Finite domains
;; group: Constraints and control
;; question: A variable can hold a set of possible numbers, its domain. Can a
;;   search rule numbers out without trying them?
;; guess: Two dice can fall in 36 ways. How many wrong guesses does this search
;;   make?
;;
;; stop: search at run of (fd/+
;;   `fd/in` has given both variables the domain 1 to 6, drawn as bars under the
;;   tree. A die shows 6 at most, so for a sum of 10 `a` must be at least 4.
;; stop: search at run of (fd/<
;;   The same went for `b`. Both domains have shrunk, and nothing has been tried
;;   yet. Each constraint now waits for a variable to change.
;; stop: search at answer
;;   When nothing more can be ruled out, the search guesses. It tried 4 for `a`,
;;   and the constraints worked out `b`.
;;
;; answer: Two. It tries 5 and 6 for `a`, and each fails as soon as the
;;   constraints wake. It never has to guess `b`.
;; gives: ([4 6])
;;
;; try: Ask for a total of 7.
;; replace: (fd/+ a b 10)
;; with: (fd/+ a b 7)
;; answer: Any face can be part of a 7, so the sum rules nothing out at first,
;;   and the search has more values to try.
;; gives: ([1 6] [2 5] [3 4])
