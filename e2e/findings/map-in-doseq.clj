;; finding: never-realized
(def seen (atom []))
(doseq [row [[1 2] [3]]]
  (map #(swap! seen conj %) row)) ; here
@seen
