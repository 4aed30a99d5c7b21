(define-syntax either
  (syntax-rules ()
    ((_ a b) (let ((t a))
               (if t t b)))))

(let ((t 'tea))
  (either #f t))

;; lesson: Hygiene
;; group: Macros
;; question: The macro has a variable `t`, and so has the code that uses it. Can
;;   they be mixed up?
;; guess: `either` gives its first argument unless that is `#f`, and otherwise
;;   its second. Is the result `tea` or `#f`?
;;
;; stop: macros at expansion of either
;;   Your `t` lands inside the macro's own `let` of `t`. But Scheme remembers
;;   who wrote each name, and keeps the two apart.
;; stop: calls at end
;;   The macro's `t` was `#f`. Yours still meant what it meant where you wrote
;;   it.
;;
;; answer: `tea`. A `syntax-rules` macro cannot capture your variables by
;;   accident. That is called hygiene.
;; gives: tea
;;
;; try: Write the expansion out by hand, letter for letter.
;; replace: (either #f t)
;; with: (let ((t #f))
;;     (if t t t))
;; answer: Now all are the same `t`, and the inner one hides yours. A macro
;;   system that only pasted text would do this.
;; gives: #f
