;; finding: none
(defmacro sum-to [n] (if (zero? n) 0 `(+ ~n (sum-to ~(dec n)))))
(sum-to 150)
(do (sum-to 150) (throw (ex-info "unrelated" {})))
(sum-to 5000)
