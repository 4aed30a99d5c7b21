;; The checks of How to Design Programs. They wait until (test) runs them.

(define %checks '())

;; A check gives #f if it passes, and else what went wrong.
(define (%add-check! check) (set! %checks (cons check %checks)))

(define (%compare same? actual expected)
  (and (not (same? actual expected)) (format "Actual value ~v differs from ~v, the expected value." actual expected)))

(define-syntax-rule (check-expect actual expected) (%add-check! (lambda () (%compare equal? actual expected))))

(define-syntax-rule (check-within actual expected margin)
  (%add-check! (lambda () (%compare (lambda (a b) (<= (abs (- a b)) margin)) actual expected))))

(define-syntax-rule (check-error expression message ...)
  (%add-check! (lambda ()
                 (with-handlers ([exn:fail? (lambda (raised) (or (%compare equal? (exn-message raised) message) ...))])
                   (format "check-error expected an error, but instead received the value ~v." expression)))))

(define (test)
  (define total (length %checks))
  (define failures (filter-map (lambda (check) (with-handlers ([exn:fail? exn-message]) (check))) (reverse %checks)))
  (set! %checks '())
  (cond [(pair? failures)
         (printf "Ran ~a test~a.\n~a of the ~a tests failed.\n\nCheck failures:\n" total (if (= total 1) "" "s") (length failures) total)
         (for ([failure failures]) (printf "        ~a\n" failure))]
        [(= total 1) (displayln "The test passed!")]
        [(= total 2) (displayln "Both tests passed!")]
        [(> total 2) (printf "All ~a tests passed!\n" total)]))
