;; finding: none
(def ^:dynamic *n* 1)
(binding [*n* 3] (for [i (range *n*)] i))
(binding [*n* 3] (doall (map #(* *n* %) [1 2])))
(dorun (map println [1 2 3]))
(first (map println (list 1 2 3)))
(let [maybe (map inc [1])] (if (even? 1) maybe :no))
(count {:kept (map inc [1])})
(try (doall (map #(/ 1 %) [0])) (catch Exception e :caught))
