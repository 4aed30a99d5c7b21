;; The relations that faster-minikanren and the second edition have, and the first lacks or searches otherwise.
;; As in arithmetic.scm, the order of clauses and goals decides the order of answers.

(defrel (bit-xoro a b result)
  (let ((row (list a b result)))
    (conde ((== row '(0 0 0))) ((== row '(0 1 1))) ((== row '(1 0 1))) ((== row '(1 1 0))))))

(defrel (bit-ando a b result)
  (let ((row (list a b result)))
    (conde ((== row '(0 0 0))) ((== row '(1 0 0))) ((== row '(0 1 0))) ((== row '(1 1 1))))))

(defrel (half-addero a b low high) (bit-xoro a b low) (bit-ando a b high))

;; The part is shorter than the product, and no longer than n and m together.
(defrel (bound-*o part product n m)
  (conde
    ((== part '()) (poso product))
    ((fresh (part-bit product-bit factor-bit part-rest product-rest factor-rest)
       (== (cons part product) (cons (cons part-bit part-rest) (cons product-bit product-rest)))
       (conde
         ((== (cons n m) (cons '() (cons factor-bit factor-rest))) (bound-*o part-rest product-rest factor-rest '()))
         ((== n (cons factor-bit factor-rest)) (bound-*o part-rest product-rest factor-rest m)))))))

;; n = divisor * times + rest, with the rest below the divisor.
(defrel (/o n divisor times rest)
  (conde
    ((== (list times rest) (list '() n)) (<o n divisor))
    ((== times '(1)) (=lo divisor n) (pluso rest divisor n) (<o rest divisor))
    ((poso times) (<lo divisor n) (<o rest divisor) (n-wider-than-mo n divisor times rest))))

;; Long division: the low bits settle the rest, and what they borrow is the rest of dividing the high bits.
(defrel (n-wider-than-mo n divisor times rest)
  (fresh (n-high n-low times-high times-low)
    (fresh (product total excess borrowed)
      (splito n rest n-low n-high)
      (splito times rest times-low times-high)
      (conde
        ((== (list n-high times-high) '(() ())) (minuso n-low rest product) (*o divisor times-low product))
        ((poso n-high)
         (*o divisor times-low product)
         (pluso rest product total)
         (minuso total n-low excess)
         (splito excess rest '() borrowed)
         (/o n-high divisor times-high borrowed))))))

;; n = base ^ power + rest, with the power as high as it can be.
(defrel (logo n base power rest)
  (conde
    ((== power '()) (<=o n base) (pluso rest '(1) n))
    ((== power '(1)) (>1o base) (=lo n base) (pluso rest base n))
    ((== base '(1)) (poso power) (pluso rest '(1) n))
    ((== base '()) (poso power) (== rest n))
    ((== base '(0 1)) (%binary-logarithm n power rest))
    ((<=o '(1 1) base) (<lo base n) (base-three-or-moreo n base power rest))))

(defrel (base-three-or-moreo n base power rest) (%bracketed-logarithm (n base power rest) <=lo <=o))
