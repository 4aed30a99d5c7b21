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

;; lesson: Why is my query slow?
;; group: Search
;; question: Sorting six numbers should take no time. How do you find out where
;;   the steps of a query go?
;; guess: `shuffleo` proposes orders, and `stepso` checks that one goes up step
;;   by step. How many orders does `stepso` get to see?
;;
;; stop: search at run of (stepso q)
;;   `shuffleo` has built a whole order before `stepso` may look at its first
;;   two numbers.
;; stop: profile at end
;;   The tree is too large to read, so count instead. "Goal by goal" shows how
;;   many branches went into each goal, and how many came out. Look for a goal
;;   that makes many, just before one that lets few through.
;;
;; answer: All 720, and it rejects all but one. Seven numbers would have 5,040
;;   orders.
;; gives: ((3 4 5 6 7 8))
;;
;; try: Let the choosier goal go first.
;; replace: (shuffleo '(5 8 4 7 3 6) q)
;;   (stepso q)
;; with: (stepso q)
;;   (shuffleo '(5 8 4 7 3 6) q)
;; answer: `stepso` can make only six lists, and `shuffleo` now just checks
;;   those. Compare the number of steps at the timeline's right end.
;; gives: ((3 4 5 6 7 8))
