;; finding: slow
;; fixed: ((:a :b :c :d :e))
(defn wordo [letters]
  (everyg #(membero % [:a :b :c :d :e]) letters))

(defn spello [word]
  (let [letters (lvars 5)]
    (all
      (wordo letters) ; here
      (== letters word)))) ; here

(run* [q] (== q '(:a :b :c :d :e)) (spello q))
