;; Relations on pairs and lists.

(defrel (nullo items) (== items '()))

(defrel (conso head tail pair) (== pair (cons head tail)))

(defrel (caro pair head) (fresh (tail) (== pair (cons head tail))))

(defrel (cdro pair tail) (fresh (head) (== pair (cons head tail))))

(defrel (appendo front back both)
  (conde
    ((nullo front) (== both back))
    ((fresh (item more others)
       (conso item more front)
       (conso item others both)
       (appendo more back others)))))
