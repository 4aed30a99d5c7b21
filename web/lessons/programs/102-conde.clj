(run* [drink food]
  (conde
    [(== drink :tea) (== food :scone)]
    [(== drink :milk) (== food :biscuit)]
    [(== drink :tea) (== food :cake)])
  (== drink :tea))

;; lesson: Choices with conde
;; group: Search
;; question: Goals in a row mean "and". `conde` means "or": each bracketed
;;   clause is another way to go on. What becomes of the ways that do not work
;;   out?
;; guess: There are three clauses, and then one more goal. How many answers are
;;   there?
;;
;; stop: search at run of (conde
;;   `conde` splits the search into three branches, one for each clause. Unlike
;;   `cond`, it does not stop at the first that works. The faint boxes are still
;;   to come.
;; stop: search at answer 1
;;   The first branch has passed both goals of its clause, and also the goal
;;   after the `conde`. A branch that passes every goal is an answer.
;; stop: search at failure
;;   Each branch has values of its own. On this one `drink` is `:milk`, so the
;;   last goal clashes. Only this branch ends.
;; stop: search at answer 2
;;   The third branch never hears of that failure, and gives its own answer.
;;
;; answer: Two. Each branch must pass the goal after the `conde` by itself, and
;;   the one with milk does not.
;; gives: ([:tea :scone] [:tea :cake])
;;
;; try: Ask about the food instead. Which drink goes with a biscuit?
;; replace: (== drink :tea))
;; with: (== food :biscuit))
;; answer: The same clauses answer a question in the other direction.
;; gives: ([:milk :biscuit])
