;; finding: realized-late
(defn ratios [ns]
  (try
    (->> ns
         (map #(/ 12 %))) ; here
    (catch ArithmeticException e [])))

(reduce + (ratios [1 0]))
