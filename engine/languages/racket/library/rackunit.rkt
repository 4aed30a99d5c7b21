;; The everyday checks of RackUnit. A check that fails reports to the error port, and the program goes on.

(define (%check name passes? . details)
  (unless passes?
    (eprintf "--------------------\nFAILURE\nname:       ~a\n" name)
    (for ([detail details]) (eprintf "~a~v\n" (~a (car detail) ":" #:min-width 12) (cdr detail)))
    (eprintf "--------------------\n")))

(define (%compare name passes? actual expected) (%check name passes? (cons 'actual actual) (cons 'expected expected)))

(define (check-equal? actual expected [message ""]) (%compare 'check-equal? (equal? actual expected) actual expected))
(define (check-eqv? actual expected [message ""]) (%compare 'check-eqv? (eqv? actual expected) actual expected))
(define (check-eq? actual expected [message ""]) (%compare 'check-eq? (eq? actual expected) actual expected))
(define (check-not-equal? actual other [message ""]) (%compare 'check-not-equal? (not (equal? actual other)) actual other))
(define (check-= actual expected margin [message ""]) (%compare 'check-= (<= (abs (- actual expected)) margin) actual expected))
(define (check-true value [message ""]) (%check 'check-true (eq? value #t) (cons 'params (list value))))
(define (check-false value [message ""]) (%check 'check-false (not value) (cons 'params (list value))))
(define (check-not-false value [message ""]) (%check 'check-not-false value (cons 'params (list value))))
(define (check-pred test value [message ""]) (%check 'check-pred (test value) (cons 'params (list test value))))
(define (check test a b [message ""]) (%check 'check (test a b) (cons 'params (list test a b))))

(define (check-exn test body [message ""])
  (define (accepts? raised)
    (if (regexp? test) (and (exn:fail? raised) (regexp-match? test (exn-message raised))) (test raised)))
  (%check 'check-exn (with-handlers ([(const #t) accepts?]) (body) #f)))

(define (check-not-exn body [message ""]) (%check 'check-not-exn (with-handlers ([(const #t) (const #f)]) (body) #t)))

(define-syntax-rule (test-begin body ...)
  (with-handlers ([exn:fail? (lambda (raised) (eprintf "--------------------\nERROR\n\n~a\n--------------------\n" (exn-message raised)))])
    body ... (void)))

(define-syntax-rule (test-case name body ...) (test-begin name body ...))
