;; finding: never-ends
(defn nato [n]
  (conde
    [(== n 0)]
    [(fresh [less] (== n [less]) (nato less))])) ; here

(run* [q] (nato q))
