;; What `#lang sicp` adds.

(define true #t)
(define false #f)
(define nil '())
(define (inc n) (+ n 1))
(define (dec n) (- n 1))
(define (identity value) value)
(define (runtime) (* 1000 (real-time)))
