;; What the first edition has, and the later libraries lack or search otherwise.
;; As in arithmetic.scm, the order of clauses and goals decides the order of answers.

(define (eqo one other) (== one other))

(define (eq-caro items item) (caro items item))

(define (pairo pair) (fresh (head tail) (conso head tail pair)))

(define (listo items)
  (conde
    ((nullo items))
    ((pairo items) (fresh (more) (cdro items more) (listo more)))))

(define (membero item items)
  (conde
    ((eq-caro items item))
    ((fresh (more) (cdro items more) (membero item more)))))

(define (rembero item items kept)
  (conde
    ((nullo items) (== kept '()))
    ((eq-caro items item) (cdro items kept))
    ((fresh (first more others)
       (conso first more items)
       (rembero item more others)
       (conso first others kept)))))

(define (anyo goal) (conde (goal) ((anyo goal))))

(define alwayso (anyo succeed))

(define nevero (anyo fail))

(define-syntax trace-vars
  (syntax-rules ()
    ((_ title name ...) (project (name ...) (%report title '(name ...) (reify (list name ...)))))))

(define (%report title names terms)
  (printf "~a\n" title)
  (for-each (lambda (name term) (printf "~a = ~s\n" name term)) names terms)
  succeed)

;; Each branch counts its own calls, as the length of a list that grows at its open end.
(define-syntax lambda-limited
  (syntax-rules ()
    ((_ limit formals goal)
     (let ((calls (var 'calls)))
       (lambda formals
         (let ((allowed limit) (body goal))
           (project (calls) (all (%count-call calls (max allowed 1)) body))))))))

(define (%count-call calls allowed)
  (cond ((<= allowed 0) fail)
        ((pair? calls) (%count-call (cdr calls) (- allowed 1)))
        (else (fresh (later) (== calls (cons 'call later))))))

;; The part is shorter than the product, and no longer than n and m together.
(define (bound-*o part product n m)
  (conde
    ((nullo part) (pairo product))
    ((fresh (part-rest product-rest factor-rest)
       (cdro part part-rest)
       (cdro product product-rest)
       (condi
         ((nullo n) (cdro m factor-rest) (bound-*o part-rest product-rest factor-rest '()))
         ((cdro n factor-rest) (bound-*o part-rest product-rest factor-rest m)))))))

;; n = divisor * times + rest, with the rest below the divisor.
(define (/o n divisor times rest)
  (condi
    ((== (list times rest) (list '() n)) (<o n divisor))
    ((== times '(1)) (=lo n divisor) (+o rest divisor n) (<o rest divisor))
    ((alli (<lo divisor n) (<o rest divisor) (poso times) (%long-division n divisor times rest)))))

(define (%long-division n divisor times rest)
  (fresh (n-high n-low times-high times-low product total excess borrowed)
    (alli (splito n rest n-low n-high)
          (splito times rest times-low times-high)
          (conde
            ((== (list n-high times-high) '(() ())) (-o n-low rest product) (*o times-low divisor product))
            ((alli (poso n-high)
                   (*o times-low divisor product)
                   (+o product rest total)
                   (-o total n-low excess)
                   (splito excess rest '() borrowed)
                   (/o n-high divisor times-high borrowed)))))))

;; n = base ^ power + rest, with the power as high as it can be.
(define (logo n base power rest)
  (define (no-longer one other) (conde ((== one other)) ((<lo one other))))
  (define (no-greater one other) (conde ((== one other)) ((<o one other))))
  (condi
    ((== n '(1)) (poso base) (== (list power rest) '(() ())))
    ((== power '()) (<o n base) (+o rest '(1) n))
    ((== power '(1)) (>1o base) (=lo n base) (+o rest base n))
    ((== base '(1)) (poso power) (+o rest '(1) n))
    ((== base '()) (poso power) (== rest n))
    ((== base '(0 1)) (%binary-logarithm n power rest))
    ((fresh (ones twos fours higher) (conde ((== base '(1 1))) ((== base `(,ones ,twos ,fours . ,higher)))))
     (<lo base n)
     (%bracketed-logarithm (n base power rest) no-longer no-greater))))
