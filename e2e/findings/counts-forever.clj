;; finding: never-ends
(def squares (map #(* % %) (iterate inc 1))) ; here
(reduce + squares) ; here
