(defn square [n]
  (print n "")
  (* n n))

;; How many squares does one item cost?
(->> (range 100)
     (map square)
     (filter odd?)
     first)
