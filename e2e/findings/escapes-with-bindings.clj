;; finding: realized-late
(def ^:dynamic *rate* 1)

(defn prices [amounts]
  (with-bindings {#'*rate* 10}
    (for [amount amounts] (* amount *rate*)))) ; here

(reduce + (prices [1 2 3]))
