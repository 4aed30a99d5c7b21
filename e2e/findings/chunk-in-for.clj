;; finding: realized-early
(def calls (atom 0))
(def pages (for [n (vec (range 50))] (do (swap! calls inc) n))) ; here
(take 3 pages)
