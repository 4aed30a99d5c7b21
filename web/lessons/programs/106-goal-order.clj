;; l is a list of nothing but :tea.
(defn teaso [l]
  (conde
    [(== l ())]
    [(fresh [d]
       (conso :tea d l)
       (teaso d))]))

(run* [q]
  (== q '(:tea :tea))
  (teaso q))

;; lesson: Goal order and endless searches
;; group: Search
;; question: "A and B" means the same as "B and A". Does the order of two goals
;;   matter, then?
;; guess: This query has one answer. After finding it, how does `run*` know that
;;   there are no more?
;;
;; stop: search at run of (teaso q)
;;   `q` has its value before `teaso` starts, so `teaso` only has to check it.
;; stop: search at run 2 of (teaso d)
;;   Each call gets a shorter list than the one before. This one gets the empty
;;   list.
;; stop: search at failure of (conso
;;   Nothing can be taken off the empty list, so there is no further call.
;;
;; answer: Every other branch has failed. A search ends only when no branch is
;;   left, and here the shrinking list sees to that.
;; gives: ((:tea :tea))
;;
;; try: Swap the two goals of the query.
;; replace: (== q '(:tea :tea))
;;   (teaso q)
;; with: (teaso q)
;;   (== q '(:tea :tea))
;; answer: Now `teaso` knows nothing, and makes up longer and longer lists for
;;   `==` to reject. The one answer is still found, but the search for a second
;;   goes on until Unfoldo stops it. Put the goals that know most first, and
;;   recursive calls last.
;; gives: no end
