(defmacro when-ok [call & body]
  `(let [result# ~call]
     (when (:ok result#)
       ~@body)))

(when-ok (-> {} (assoc :ok true))
  (println "saved"))
