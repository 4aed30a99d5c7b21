import { expect, it } from 'vitest';
import { detectLanguage } from './detect';

it.each([
  ['a.SCM', '(+ 1 2)', 'scheme'],
  ['a.rkt', '(+ 1 2)', 'racket'],
  ['a.clj', '(define x 1)', 'clojure'],
  ['a.scm', '#lang racket\n1', 'racket'],
  ['a.rkt', '; SICP\n#lang sicp\n1', 'scheme'],
  ['scm', '(+ 1 2)', 'clojure'],
  ['', '(defn f [x] (first x)) ; (define (lambda (car ', 'clojure'],
  ['', '(run* [q] (conde [(== q 1)] [(== q 2)]))', 'clojure'],
  ['', '(run* (q) (conde [(== q 1)] [(== q 2)]))', 'scheme'],
  ['', '(let ([x 1]) x)', 'scheme'],
  ['', '(define (f l) (first l))', 'racket'],
  ['', '(define first car) (define (f l) (first l))', 'scheme'],
  ['', '(define (f l) (let ((first (car l)) (rest (cdr l))) rest))', 'scheme'],
  ['', '(for/list ([x 3]) x)', 'racket'],
  ['', '(define (f l) (sort l < #:key car))', 'racket'],
])('takes %j with %j for %s', (fileName, text, language) => {
  expect(detectLanguage(fileName, text)).toBe(language);
});
