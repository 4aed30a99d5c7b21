;; finding: never-ends
;; says: n is below 0, and moves further away
(defn factorial [n]
  (if (= n 0) ; here
    1
    (*' n (factorial (dec n))))) ; here
(factorial -1)
