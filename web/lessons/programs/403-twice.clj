(defmacro square [x]
  `(* ~x ~x))

(def tickets (atom 2))

(square (swap! tickets inc))

;; lesson: A macro that evaluates twice
;; group: Macros
;; question: This `square` is right for every number. How can it still give a
;;   result that is not a square?
;; guess: `swap!` raises the counter from 2 to 3, and returns it. What is the
;;   result?
;;
;; stop: macros at expansion of square
;;   The macro gets the code `(swap! tickets inc)`, not its value, and the
;;   template uses it twice.
;; stop: calls at run 1 of (swap!
;;   The first copy runs, and gives 3.
;; stop: calls at run 2 of (swap!
;;   The second copy runs too, and gives 4.
;;
;; answer: 3 times 4. Code that is copied is run once for each copy.
;; gives: 12
;;
;; try: Let the expansion run the code once, and name its value.
;; replace: `(* ~x ~x)
;; with: `(let [n# ~x]
;;      (* n# n#))
;; answer: Now `x` stands in the template once.
;; gives: 9
