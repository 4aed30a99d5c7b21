(ns clojure.core.logic.protocols)

(defprotocol IUninitialized
  "Lets a record stand in an answer."
  (-uninitialized [record] "A record of the same type, to be filled with the entries of a copy."))

(defprotocol IUnifyTerms
  "Lets a type of the program's say how it unifies."
  (unify-terms [term other state] "The state in which the two are equal, or nil."))
