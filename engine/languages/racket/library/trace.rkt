;; racket/trace

(define (%report-call level call results)
  (define mark (if call #\> #\<))
  (display (if (< level 10) (%indentation mark level) (format "~a[~a] " (%indentation mark 6) level)))
  (if call
      (printf "(~a)\n" (string-join (cons (~a (car call)) (map ~v (cdr call)))))
      (displayln (string-join (map ~v results)))))

(define %originals (make-hasheq))

(define (%trace name f)
  (let ([traced (%traced name f %report-call)]) (hash-set! %originals traced f) traced))

(define-syntax-rule (trace name ...) (begin (set! name (%trace 'name name)) ...))
(define-syntax-rule (untrace name ...) (begin (set! name (hash-ref %originals name (const name))) ...))
(define-syntax-rule (trace-define (name . formals) body ...) (begin (define (name . formals) body ...) (trace name)))

(define-syntax-rule (trace-let name ([parameter value] ...) body ...)
  ((letrec ([name (%trace 'name (lambda (parameter ...) body ...))]) name) value ...))
