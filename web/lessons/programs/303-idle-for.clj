(defn greet-all [guests]
  (for [guest guests]
    (println "Hello," guest))
  :done)

(greet-all ["Ann" "Bob"])

;; lesson: A for that never runs
;; group: Laziness
;; question: It looks like a loop, and it works when you try it alone at the
;;   REPL. Why does it do nothing inside a function?
;; guess: Who is greeted?
;;
;; stop: calls at run of (greet-all
;;   `greet-all` starts, with two guests.
;; stop: laziness at end
;;   `for` is not a loop. It made a lazy sequence, and the function dropped that
;;   and returned `:done`. Nobody asked for a cell, so the body never ran.
;;
;; answer: Nobody. At the REPL it seems to work only because printing the result
;;   reads the sequence.
;; prints: nothing
;; gives: :done
;;
;; try: Use `doseq`, which is written the same way and is a loop.
;; replace: (for [guest guests]
;; with: (doseq [guest guests]
;; answer: Use `for` for values, and `doseq` or `run!` for effects.
;; prints: Hello, Ann Hello, Bob
;; gives: :done
