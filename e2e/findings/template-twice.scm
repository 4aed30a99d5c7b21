;; finding: evaluated-twice
(define-syntax my-or
  (syntax-rules ()
    ((_ a b) (if a a b)))) ; here

(my-or (begin (display "hi") 1) 2) ; here
