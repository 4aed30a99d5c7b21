(ns clojure.core.logic.fd
  (:refer-clojure :exclude [== < > <= >= + - * quot distinct])
  (:require [clojure.core.logic :refer [defne fresh]]))

(defne bounded-listo
  "items is a list of at most limit items. limit needs a domain."
  [items limit]
  ([() _] (<= 0 limit))
  ([[_ . others] limit]
   (fresh [one-less]
     (in one-less (interval 0 2147483647))
     (+ one-less 1 limit)
     (bounded-listo others one-less))))
