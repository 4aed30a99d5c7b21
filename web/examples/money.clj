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
