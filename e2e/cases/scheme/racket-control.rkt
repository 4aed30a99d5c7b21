#lang racket
;; Delimited continuations, and definitions between the clauses of a loop.
(require racket/control)
(+ 1 (reset (* 2 (shift k (k (k 5))))))
(reset (list 1 (shift k 'dropped)))
(define (choose items) (shift k (append-map k items)))
(reset (list (cons (choose '(1 2)) (choose '(a b)))))
(define resume (reset (+ 10 (shift k k))))
(map resume '(1 2 3))
(reset (+ 1 (reset (+ 10 (shift k (k (shift j (j 100))))))))
(for*/list ([a 4] #:do [(define square (* a a))] [b square] #:when (= b 3)) (list a square b))
(for/list ([a '(1 2)] #:do [(display a)] [b '(x y)]) (cons a b))
