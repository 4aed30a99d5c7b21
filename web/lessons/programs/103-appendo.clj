;; l followed by s makes out.
(defn appendo [l s out]
  (conde
    [(== l ()) (== s out)]
    [(fresh [a d res]
       (conso a d l)
       (conso a res out)
       (appendo d s res))]))

;; Which lists make (:tea :cup)?
(run* [x y]
  (appendo x y '(:tea :cup)))

;; lesson: Running appendo backwards
;; group: Search
;; question: A function turns inputs into an output. A relation only says how
;;   its arguments belong together. Can it find the inputs from the output?
;; guess: How many pairs of lists `x` and `y` join to make `(:tea :cup)`?
;;
;; stop: search at run of (conde
;;   There are two ways for `l` followed by `s` to be `out`. Either `l` is
;;   empty, or it has a first item. `x` is unknown, so both are tried.
;; stop: search at answer 1
;;   If `x` is empty, `y` is the whole list.
;; stop: search at run of (appendo d s res)
;;   In the other clause, `fresh` made three new variables. `(conso a d l)` says
;;   that `l` is `a` in front of `d`. So `x` starts with `:tea`, and the same
;;   question remains for the shorter list `(:cup)`.
;; stop: search at failure
;;   Two calls down, `out` is empty and has no first item to take. This failure
;;   is what ends the recursion.
;;
;; answer: Three: the list can be cut before, between or after its two items.
;; gives: ([() (:tea :cup)] [(:tea) (:cup)] [(:tea :cup) ()])
;;
;; try: Run it forwards too. Let `x` be known, and ask what `(:pot)` followed by
;;   `x` makes.
;; replace: (appendo x y '(:tea :cup))
;; with: (== x '(:tea :cup))
;;   (appendo '(:pot) x y)
;; answer: With both inputs known, the same definition has just one answer.
;; gives: ([(:tea :cup) (:pot :tea :cup)])
