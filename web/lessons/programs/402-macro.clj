(defmacro when-ok [call & body]
  `(let [result# ~call]
     (when (:ok result#)
       ~@body)))

(when-ok (-> {} (assoc :ok true))
  (println "saved"))

;; lesson: What a macro writes
;; group: Macros
;; question: A function gets values. A macro gets code, and returns code to run
;;   in its place. What does that allow?
;; guess: `when-ok` is handed a `println`. Does that print before `when-ok` has
;;   looked at `:ok`, as it would with a function?
;;
;; stop: macros at expansion of when-ok
;;   The backquote is a template. `~` puts one piece of your code into it, and
;;   `~@` several. `result#` becomes a new name that none of yours can clash
;;   with.
;; stop: calls at output
;;   The macro is long gone. What runs is the `let` and the `when` that it
;;   wrote, and the `println` is inside the `when`.
;;
;; answer: No. The macro only moved the `println`. It runs later, once the test
;;   has passed.
;; prints: saved
;;
;; try: Make the test fail.
;; replace: :ok true
;; with: :ok false
;; answer: The body never ran. No function could have kept its argument from
;;   running.
;; prints: nothing
;; gives: nil
