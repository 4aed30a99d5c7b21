;; finding: never-ends
;; says: No test in it
(defn naturals [n]
  (cons n (naturals (inc n)))) ; here

(take 3 (naturals 0))
