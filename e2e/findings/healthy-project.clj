;; finding: none
(defn smallo [n] (project [n] (== true (and (number? n) (< n 2)))))

(run* [a b c d]
  (everyg #(membero % (range 1 8)) [a b c d])
  (smallo a) (smallo b) (smallo c) (smallo d))
(empty? (run 1 [q] (membero :z [:a])))
