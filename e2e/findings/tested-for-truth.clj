;; finding: never-realized
(def seen (atom []))
(defn mark! [items]
  (if (map #(swap! seen conj %) items) :marked :none)) ; here
(mark! [1 2])
