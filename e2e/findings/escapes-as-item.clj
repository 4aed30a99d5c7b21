;; finding: realized-late
(def ^:dynamic *level* 1)
(binding [*level* 2] (for [_ (range 2)] *level*)) ; here
