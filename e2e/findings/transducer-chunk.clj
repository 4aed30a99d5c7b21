;; finding: realized-early
(defn check [n] (println "checking" n) (> n 1))
(first (sequence (filter check) (iterate inc 0))) ; here
