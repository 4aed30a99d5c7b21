;; The shapes agree. Why is there no answer?
(run* [x y z]
  (== [x [y x] z]
      [1 [2 3] 4]))

;; lesson: Why two terms clash
;; group: Search
;; question: `==` does not test and does not assign. It gives variables whatever
;;   values make its two sides the same. When can that not be done?
;; guess: `run*` lists every `[x y z]` that makes these two vectors equal. Why
;;   is there none?
;;
;; stop: unification at start
;;   `x`, `y` and `z` are logic variables: blanks that have no value yet.
;;   `(== a b)` is a goal: something that may hold or fail. Filling in blanks so
;;   that both sides match is called unifying.
;; stop: unification at failure
;;   The sides are compared part by part, from the left. `x` becomes 1 and `y`
;;   becomes 2. Then `x` comes up again, opposite 3. It is 1 by now, and a
;;   variable never changes its value: a clash.
;;
;; answer: `x` would have to be both 1 and 3. The goal fails, so the list of
;;   answers is empty. That is not an error: it is how a query says no.
;; gives: ()
;;
;; try: Let both places of `x` agree.
;; replace: [1 [2 3] 4]
;; with: [1 [2 1] 4]
;; answer: There is one answer, which holds the values of `x`, `y` and `z`.
;; gives: ([1 2 4])
