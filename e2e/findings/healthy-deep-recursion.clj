;; finding: none
(defn depth [n] (if (zero? n) 0 (inc (depth (dec n)))))
(depth 50000)
(defn climb [n] (if (zero? (mod n 50000)) 0 (inc (climb (inc n)))))
(climb 1)
