#lang racket
;; finding: none
(define rate (make-parameter 1))
(define (prices xs) (parameterize ([rate 10]) (let ([r (rate)]) (stream-map (lambda (x) (* x r)) xs))))
(stream->list (prices (stream 1 2 3)))
(define (inverses xs) (stream-map (lambda (x) (/ 1 x)) xs))
(with-handlers ([exn:fail? (lambda (e) 'bad)]) (stream->list (inverses (stream 1 0))))
(parameterize ([rate 5]) (force (delay (rate))))
(define p (parameterize ([rate 5]) (delay (parameterize ([rate 6]) (rate)))))
(force p)
