;; finding: never-realized
(defn count-checked [rows]
  (let [checked (map #(assert (pos? %)) rows)] ; here
    (count rows)))

(count-checked [1 -2])
