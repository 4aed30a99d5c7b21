;; finding: none
(defmacro traced [x] `(let [value# ~x] (println '~x) value#))
(defmacro either [test x] `(if ~test ~x ~x))
(defmacro squared [x] `(* ~x ~x))
(def counter (atom 0))
(dotimes [i 3] (traced (swap! counter inc)) (either (odd? i) (swap! counter inc)))
(squared (inc 2))
