(ns clojure.core.logic.protocols)

(defprotocol IUninitialized
  "Lets a record stand in an answer."
  (-uninitialized [record] "A record of the same type, to be filled with the entries of a copy."))
