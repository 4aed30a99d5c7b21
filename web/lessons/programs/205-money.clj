;; SEND + MORE = MONEY, with a different digit for each letter.
;; Step forward to see the constraints remove values, before the search has to try any.
(run* [s e n d m o r y]
  (fd/in s e n d m o r y (fd/interval 0 9))
  (fd/distinct [s e n d m o r y])
  (fd/!= s 0)
  (fd/!= m 0)
  (fd/eq (= (+ (* 1000 s) (* 100 e) (* 10 n) d
               (* 1000 m) (* 100 o) (* 10 r) e)
            (+ (* 10000 m) (* 1000 o) (* 100 n) (* 10 e) y))))

;; lesson: SEND + MORE = MONEY
;; group: Constraints and control
;; question: Eight letters stand for eight different digits. How far do
;;   constraints get before any guessing?
;; guess: There are a hundred million ways to give eight letters a digit each.
;;   Which digit must `m` be?
;;
;; stop: search at run of (fd/!= s 0)
;;   The bars under the tree show which digits are left for each letter. `s` has
;;   just lost the 0.
;; stop: search at failure
;;   The constraints woke each other until none could remove more, which left
;;   only 8 and 9 for `s`. The search has guessed 8, and the constraints refute
;;   that without another guess.
;; stop: search at answer
;;   With 9 for `s`, only `e` had to be guessed. Its right digit set off the
;;   constraints again, and they settled the rest.
;;
;; answer: 1, since two four-digit numbers add up to less than 20,000. The
;;   constraints find that by comparing bounds. The sum is 9567 + 1085 = 10652.
;; gives: ([9 5 6 7 1 0 8 2])
;;
;; try: Insist that `m` is more than 1.
;; replace: (fd/!= m 0)
;; with: (fd/> m 1)
;; answer: The bounds cannot meet, so the query fails without trying a single
;;   digit.
;; gives: ()
