(defn fib [n]
  (if (< n 2)
    n
    (+ (fib (- n 1))
       (fib (- n 2)))))

;; How often is (fib 2) worked out?
(fib 6)
