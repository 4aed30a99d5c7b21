;; finding: never-ends
(defn size [items]
  (if (empty? items)
    0
    (inc (size items)))) ; here

(size [1 2])
