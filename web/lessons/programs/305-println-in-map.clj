(defn pour [cup]
  (println "pouring" cup)
  cup)

(let [cups (map pour '(1 2))]
  (println "ready")
  (count cups))

;; lesson: println inside map
;; group: Laziness
;; question: You add a `println` to see what is going on, and the lines come out
;;   of order. Why?
;; guess: Which is printed first, "pouring 1" or "ready"?
;;
;; stop: laziness at output of ready
;;   `map` has returned, and the next line runs. No cup has been poured.
;; stop: laziness at output of pouring
;;   `count` has to walk the whole sequence, so `pour` runs now, inside `count`.
;;   The side panel shows who asked.
;;
;; answer: "ready". An effect in a lazy sequence happens when its cell is read,
;;   which may be far from where you wrote it.
;; prints: ready pouring 1 pouring 2
;; gives: 2
;;
;; try: Use `mapv`, which builds a vector at once.
;; replace: (map pour
;; with: (mapv pour
;; answer: The effects now happen in the order of the text. `doall` around the
;;   `map` would do that too.
;; prints: pouring 1 pouring 2 ready
;; gives: 2
