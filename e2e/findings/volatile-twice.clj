;; finding: evaluated-twice
(defmacro mean [& numbers] `(/ (+ ~@numbers) (count [~@numbers]))) ; here
(def tally (volatile! 0))
(mean (vswap! tally inc) 3) ; here
