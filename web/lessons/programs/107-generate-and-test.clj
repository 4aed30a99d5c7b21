(def drinks [:tea :milk :juice])

;; Who drinks what? Ann takes juice, and Bob takes milk.
(run* [ann bob cy]
  (membero ann drinks)
  (membero bob drinks)
  (== cy :tea)
  (== [ann bob] [:juice :milk]))

;; lesson: Generate and test
;; group: Search
;; question: One goal proposes values and a later one rejects them. How much
;;   work is thrown away?
;; guess: `(membero x l)` holds once for each item of `l`. How many branches
;;   reach the last goal, only to fail there?
;;
;; stop: search at run of (membero ann
;;   Nothing is known about `ann`, so `membero` generates: one branch for each
;;   drink.
;; stop: search at run of (membero bob
;;   Each of those three branches splits in three again. Generators in a row
;;   multiply.
;; stop: search at failure of (== [ann bob]
;;   Only here is the guess tested. The choice for `ann` was wrong from the
;;   start, but all the work under it is done anyway.
;; stop: search at failure 8 of (== [ann bob]
;;   This is the eighth branch to fail at the same goal.
;;
;; answer: Eight of the nine. With ten people and ten drinks, there would be ten
;;   thousand million branches.
;; gives: ([:juice :milk :tea])
;;
;; try: Say what you know before anything is generated.
;; replace: (membero ann drinks)
;;   (membero bob drinks)
;;   (== cy :tea)
;;   (== [ann bob] [:juice :milk])
;; with: (== [ann bob] [:juice :milk])
;;   (membero ann drinks)
;;   (membero bob drinks)
;;   (== cy :tea)
;; answer: The answer is the same, and only one branch gets past each goal.
;;   `membero` now checks a value instead of proposing three.
;; gives: ([:juice :milk :tea])
