;; Arithmetic on numerals: lists of bits, the lowest first, that never end in 0.
;;
;; The method is that of The Reasoned Schemer. The order of answers depends on the order of the clauses and on where
;; each fresh and each call of a relation stands, so these cannot be rearranged.

(define (build-num count)
  (if (zero? count)
      '()
      (cons (if (odd? count) 1 0) (build-num (quotient (if (odd? count) (- count 1) count) 2)))))

(defrel (poso n) (fresh (bit higher) (== n (cons bit higher))))

(defrel (>1o n) (fresh (ones twos higher) (== n `(,ones ,twos . ,higher))))

;;; Sums

;; Three bits, and their sum as a low and a high bit.
(defrel (full-addero carry a b low high)
  (let ((row (list carry a b low high)))
    (conde
      ((== row '(0 0 0 0 0))) ((== row '(1 0 0 1 0))) ((== row '(0 1 0 1 0))) ((== row '(1 1 0 0 1)))
      ((== row '(0 0 1 1 0))) ((== row '(1 0 1 0 1))) ((== row '(0 1 1 0 1))) ((== row '(1 1 1 1 1))))))

;; carry + n + m = sum. No two clauses overlap, so no sum is found twice.
(defrel (addero carry n m sum)
  (let ((given (list carry n m)))
    (condi
      ((== given (list 0 sum '())))
      ((== given (list 0 '() sum)) (poso m))
      ((== given (list 1 n '())) (addero 0 n '(1) sum))
      ((== given (list 1 '() m)) (poso m) (addero 0 '(1) m sum))
      ((== given (list carry '(1) '(1)))
       (fresh (low high) (== sum (list low high)) (full-addero carry 1 1 low high)))
      ((== n '(1)) (gen-addero carry n m sum))
      ((== m '(1)) (>1o n) (>1o sum) (addero carry '(1) n sum))
      ((>1o n) (gen-addero carry n m sum)))))

;; One column of the addition, and then the higher ones.
(defrel (gen-addero carry n m sum)
  (fresh (n-bit sum-bit m-bit next-carry n-higher m-higher sum-higher)
    (== (cons n m) (cons (cons n-bit n-higher) (cons m-bit m-higher)))
    (poso m-higher)
    (== sum (cons sum-bit sum-higher))
    (poso sum-higher)
    (alli (full-addero carry n-bit m-bit sum-bit next-carry)
          (addero next-carry n-higher m-higher sum-higher))))

(defrel (pluso n m sum) (addero 0 n m sum))

(defrel (minuso n m difference) (pluso m difference n))

;;; Products

(defrel (*o n m product)
  (condi
    ((== (list n product) '(() ())))
    ((poso n) (== (list m product) '(() ())))
    ((== n '(1)) (poso m) (== product m))
    ((>1o n) (== (list m product) (list '(1) n)))
    ;; An even n: halve it and the product.
    ((fresh (n-half product-half)
       (== n (cons 0 n-half)) (poso n-half)
       (== product (cons 0 product-half)) (poso product-half)
       (>1o m)
       (*o n-half m product-half)))
    ;; Only m is even: swap the factors.
    ((fresh (n-half m-half)
       (== n (cons 1 n-half)) (poso n-half)
       (== m (cons 0 m-half)) (poso m-half)
       (*o m n product)))
    ((fresh (n-half m-half)
       (== n (cons 1 n-half)) (poso n-half)
       (== m (cons 1 m-half)) (poso m-half)
       (odd-*o n-half n m product)))))

;; (2h + 1) m = 2hm + m. The bound comes first, so that the search for hm ends.
(defrel (odd-*o n-half n m product)
  (fresh (partial)
    (bound-*o partial product n m)
    (*o n-half m partial)
    (pluso (cons 0 partial) m product)))

;;; Comparisons

(defrel (=lo n m)
  (conde
    ((== (list n m) '(() ())))
    ((== (list n m) '((1) (1))))
    ((%past-first-bits =lo n m))))

(defrel (<lo n m)
  (conde
    ((== n '()) (poso m))
    ((== n '(1)) (>1o m))
    ((%past-first-bits <lo n m))))

;; Both numerals have higher bits, and the relation holds between those.
(define-syntax %past-first-bits
  (syntax-rules ()
    ((_ relation n m)
     (fresh (n-bit n-higher m-bit m-higher)
       (== n (cons n-bit n-higher)) (poso n-higher)
       (== m (cons m-bit m-higher)) (poso m-higher)
       (relation n-higher m-higher)))))

(defrel (<=lo n m) (condi ((=lo n m)) ((<lo n m))))

(defrel (<o n m)
  (condi
    ((<lo n m))
    ((=lo n m) (fresh (gap) (poso gap) (pluso n gap m)))))

(defrel (<=o n m) (condi ((== n m)) ((<o n m))))

;; Cuts n after one bit more than the ruler has. The low part loses the zeros that it would end in.
(defrel (splito n ruler low high)
  (let ((cut (list n ruler low high)))
    (condi
      ((== cut (list '() ruler '() '())))
      ((fresh (bit rest) (== cut `((0 ,bit . ,rest) () () (,bit . ,rest)))))
      ((fresh (rest) (== cut `((1 . ,rest) () (1) ,rest))))
      ((fresh (bit rest mark marks)
         (== cut `((0 ,bit . ,rest) (,mark . ,marks) () ,high))
         (splito (cons bit rest) marks '() high)))
      ((fresh (rest mark marks)
         (== cut `((1 . ,rest) (,mark . ,marks) (1) ,high))
         (splito rest marks '() high)))
      ((fresh (bit rest mark marks low-rest)
         (== cut `((,bit . ,rest) (,mark . ,marks) (,bit . ,low-rest) ,high))
         (poso low-rest)
         (splito rest marks low-rest high))))))

;;; Powers

;; The logarithm of n, rounded down, to the base 2^(k + 1), where the ruler has k bits.
(defrel (exp2o n ruler power)
  (condi
    ((== (list n power) '((1) ())))
    ((>1o n) (== power '(1)) (fresh (low) (splito n ruler low '(1))))
    ((fresh (half doubled)
       (alli (== power (cons 0 half)) (poso half)
             (<lo ruler n)
             (appendo ruler (cons 1 ruler) doubled)
             (exp2o n doubled half))))
    ((fresh (half high doubled low)
       (alli (== power (cons 1 half)) (poso half)
             (poso high)
             (splito n ruler low high)
             (appendo ruler (cons 1 ruler) doubled)
             (exp2o high doubled half))))))

(defrel (repeated-mulo base power result)
  (conde
    ((poso base) (== (list power result) '(() (1))))
    ((== (list power result) (list '(1) base)))
    ((>1o power)
     (fresh (one-less smaller)
       (pluso one-less '(1) power)
       (repeated-mulo base one-less smaller)
       (*o smaller base result)))))

;; In base 2, the remainder is what lies below the highest bit.
(define-syntax %binary-logarithm
  (syntax-rules ()
    ((_ n power rest)
     (fresh (ones twos higher)
       (poso higher)
       (== n `(,ones ,twos . ,higher))
       (exp2o n '() power)
       (fresh (top) (splito n higher rest top))))))

;; The widths of n and of the base put the power between a least and a most. Only the powers in between are tried.
(define-syntax %bracketed-logarithm
  (syntax-rules ()
    ((_ (n base power rest) no-longer no-greater)
     (fresh (base-log base-width n-width n-log least+1 least unused)
       (exp2o base '() base-log)
       (pluso base-log '(1) base-width)
       (<lo power n)
       (fresh (power+1 room) (pluso power '(1) power+1) (*o base-width power+1 room) (<o n-log room))
       (exp2o n '() n-log)
       (pluso n-log '(1) n-width)
       (/o n-width base-width least+1 unused)
       (pluso least '(1) least+1)
       (no-longer least power)
       (fresh (floor-value most ignored span extra)
         (repeated-mulo base least floor-value)
         (/o n-width base-log most ignored)
         (pluso least span most)
         (pluso least extra power)
         (no-greater extra span)
         (fresh (factor next-value value)
           (repeated-mulo base extra factor)
           (*o floor-value factor value)
           (*o base value next-value)
           (pluso value rest n)
           (<o n next-value)))))))

(defrel (expo base power n) (logo n base power '()))
