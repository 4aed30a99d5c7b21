#lang racket
;; finding: never-realized
(define (greet-all names)
  (stream-map displayln names) ; here
  'done)

(greet-all (stream "Ada" "Alan"))
