(defn hoto [drink]
  (conde [(== drink :tea)]
         [(== drink :cocoa)]))

(run* [q]
  (nafc hoto q)
  (membero q [:tea :milk :cocoa]))

;; lesson: Saying "not" with nafc
;; group: Constraints and control
;; question: `(nafc hoto q)` holds if `(hoto q)` has no answer. How can it tell,
;;   while `q` is still unknown?
;; guess: `nafc` comes first, when `q` might yet be `:tea`. Does the query find
;;   the cold drink?
;;
;; stop: search at run of (nafc
;;   `nafc` does not try yet. It becomes a constraint, and waits until its
;;   arguments have values.
;; stop: search at failure of (nafc
;;   `q` became `:tea`, which woke the constraint. It ran `hoto` in a small
;;   search of its own. That found an answer, so this branch fails.
;; stop: search at answer
;;   For `:milk` the small search found nothing, so the "not" holds.
;;
;; answer: Yes. Because `nafc` waits, it may stand before the goal that gives
;;   `q` its value.
;; gives: (:milk)
;;
;; try: Build "not" from `conda` instead: if it is hot then fail, else succeed.
;; replace: (nafc hoto q)
;; with: (conda [(hoto q) fail]
;;          [succeed])
;; answer: `conda` does not wait. An unknown `q` can be made hot, so it commits
;;   to failing, and the milk is lost.
;; gives: ()
