;; finding: slow
;; fixed: ((c a b e d))
(defrel (membero x items)
  (fresh (head tail)
    (== (cons head tail) items)
    (conde ((== head x)) ((membero x tail)))))

(define letters '(a b c d e))

(run* (q)
  (fresh (v w x y z)
    (membero v letters) (membero w letters) (membero x letters) ; here
    (membero y letters) (membero z letters) ; here
    (== q (list v w x y z)) ; here
    (== q '(c a b e d)))) ; here
