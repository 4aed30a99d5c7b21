;; finding: realized-early
(defn page [n] (println "fetching" n) [n n])
(first (mapcat page (range 40))) ; here
