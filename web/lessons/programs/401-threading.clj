(->> 10
     (- 3)
     (* 2))

;; lesson: What ->> does
;; group: Macros
;; question: `->>` seems to pass a value down a pipeline. But it is a macro, and
;;   never sees a value. What does it do?
;; guess: Start with 10, subtract, double. Is the result 14?
;;
;; stop: macros at expansion of ->>
;;   Before anything runs, `->>` rearranges code. It puts each form into the
;;   next, as the last argument.
;; stop: calls at run of (- 3)
;;   So what runs is `(- 3 10)`. By now there is no pipeline, only nested calls.
;;
;; answer: No. The code became `(* 2 (- 3 10))`. Last place suits `map` and
;;   `filter`, which take their sequence last.
;; gives: -14
;;
;; try: Use `->`, which puts each form in as the first argument.
;; replace: (->> 10
;; with: (-> 10
;; answer: That is `(* (- 10 3) 2)`.
;; gives: 14
