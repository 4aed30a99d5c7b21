;; Each relation gives one answer for ever.
(defn teao [q]
  (conde [(== q :tea)] [(teao q)]))
(defn cupo [q]
  (conde [(== q :cup)] [(cupo q)]))
(defn poto [q]
  (conde [(== q :pot)] [(poto q)]))

;; Why is every other answer :tea?
(run 8 [q]
  (conde [(teao q)]
         [(cupo q)]
         [(poto q)]))
