;; finding: never-ends
(take 5
  (filter #(< % 3) ; here
    (range)))
