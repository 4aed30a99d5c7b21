;; The shapes agree. Why is there no answer?
(run* [x y z]
  (== [x [y x] z]
      [1 [2 3] 4]))
