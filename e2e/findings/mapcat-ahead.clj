;; finding: realized-early
;; says: It works ahead
(defn page [n] (println "fetching" n) [n n])
(take 1 (mapcat page (iterate inc 0))) ; here
