;; In a tiny language, expr has the value val.
(define (evalo expr val)
  (conde
    ((== expr `(quote ,val)))
    ((fresh (a d a-val d-val)
       (== expr `(cons ,a ,d))
       (== val `(,a-val . ,d-val))
       (evalo a a-val)
       (evalo d d-val)))))

;; Which programs give (tea cup)?
(run* (program)
  (evalo program '(tea cup)))

;; lesson: An interpreter run backwards
;; group: Constraints and control
;; question: An interpreter relates a program to its value. Written as a
;;   relation, can it write programs?
;; guess: This language has only `quote` and `cons`. How many of its programs
;;   give `(tea cup)`?
;;
;; stop: search at answer 1
;;   The first clause says that a quoted thing is its own value. Backwards, that
;;   gives the laziest program: quote the result.
;; stop: search at run of (evalo a a-val)
;;   The second clause takes the wanted value apart. Two smaller questions
;;   remain: which programs give `tea`, and which give `(cup)`?
;; stop: search at failure
;;   `tea` is not a pair, so no `cons` can make it. The known value shrinks at
;;   each call, so the search ends.
;; stop: search at answer 3
;;   This program builds the whole list by hand. Nobody wrote code to generate
;;   programs: these are the rules for running them.
;;
;; answer: Three: with no `cons`, with one, and with two.
;; gives: ((quote (tea cup)) (cons (quote tea) (quote (cup))) (cons (quote tea)
;;   (cons (quote cup) (quote ()))))
;;
;; try: Give it a program with a hole, and let it fill the hole.
;; replace: (evalo program '(tea cup))
;; with: (evalo `(cons ,program '(cup))
;;          '(tea cup))
;; answer: Any part of the program or of the value may be the unknown one.
;; gives: ((quote tea))
