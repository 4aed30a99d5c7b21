(defn serveo [drink food]
  (conda
    [(== drink :tea) (== food :scone)]
    [(== food :toast)]))

(run* [food]
  (fresh [drink]
    (serveo drink food)
    (== drink :milk)))

;; lesson: Committing with conda
;; group: Constraints and control
;; question: `conda` is like if-then-else: it keeps only the first clause whose
;;   first goal holds. What does that cost?
;; guess: Tea comes with a scone, and anything else with toast. What does this
;;   query serve with milk?
;;
;; stop: search at run of (== drink :tea)
;;   This looks like a test, but `drink` has no value yet. So it holds, by
;;   making `drink` tea.
;; stop: search at run of (== food :scone)
;;   `conda` has committed to its first clause. The clause with the toast is cut
;;   off for good.
;; stop: search at failure
;;   The milk comes too late, and there is no other branch to fall back on.
;;
;; answer: Nothing. With `conde`, goal order changes how long a search takes.
;;   With `conda`, it changes the answers.
;; gives: ()
;;
;; try: Say what the drink is before `conda` asks.
;; replace: (serveo drink food)
;;   (== drink :milk)
;; with: (== drink :milk)
;;   (serveo drink food)
;; answer: Now the first goal really is a test. Use `conda` only on values that
;;   are known by then.
;; gives: (:toast)
