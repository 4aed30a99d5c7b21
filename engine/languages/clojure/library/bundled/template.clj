(ns clojure.template
  (:require clojure.walk))

(defn apply-template [names form values]
  (clojure.walk/postwalk-replace (zipmap names values) form))

(defmacro do-template [names form & values]
  (cons 'do (for [row (partition (count names) values)] (apply-template names form row))))
