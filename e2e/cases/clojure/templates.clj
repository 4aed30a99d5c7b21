;; clojure.template.
(require '[clojure.template :as t])
(t/do-template [name n] (println name (* n n)) :two 2 :three 3)
(t/apply-template '[x y] '(+ x [y x]) '[1 (dec 3)])
(macroexpand-1 '(clojure.template/do-template [x] (inc x) 1 2))
