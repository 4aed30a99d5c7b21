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
