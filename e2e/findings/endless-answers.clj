;; finding: never-ends
;; says: Answers keep coming
(defn nato [n]
  (conde
    [(== n 0)]
    [(fresh [less] (== n [less]) (nato less))])) ; here

(run* [q] (nato q))
