;; finding: none
(def ^:dynamic *size* 1)
(binding [*size* 3] (for [n (range *size*)] (* n n)))
(binding [*size* 3] (let [size *size*] (delay size)))
