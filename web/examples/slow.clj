;; Sorts by trying every order.
(defn picko [x items others]
  (conde
    [(conso x others items)]
    [(fresh [head tail more]
       (conso head tail items)
       (conso head more others)
       (picko x tail more))]))

(defn shuffleo [items out]
  (conde
    [(== items ()) (== out ())]
    [(fresh [x others more]
       (conso x more out)
       (picko x items others)
       (shuffleo others more))]))

(def pairs [[3 4] [4 5] [5 6] [6 7] [7 8]])

(defn stepso [items]
  (conde
    [(== items [8])]
    [(fresh [a b more]
       (== (llist a b more) items)
       (membero [a b] pairs)
       (stepso (lcons b more)))]))

(run* [q]
  (shuffleo '(5 8 4 7 3 6) q)
  (stepso q))
