;; Streams combined by hand, and types that say how they unify.
(ns extensions
  (:refer-clojure :exclude [==])
  (:require [clojure.core.logic :refer :all] [clojure.core.logic.protocols :as p]))

(defn both [g h] (fn [a] (p/bind (g a) h)))
(defn either [g h] (fn [a] (p/mplus (g a) (fn [] (h a)))))
(defn upfrom [n q] (conde [(== q n)] [(fresh [] (upfrom (inc n) q))]))

(run* [q] (both (membero q [1 2 3]) (!= q 2)))
(run* [q] (both fail (== q 1)))
(run* [q] (either (== q 1) (== q 2)))
(run* [q] (either fail (== q 2)))
(run* [q] (either (membero q [1 2 3]) (membero q [:a :b])))
(run 9 [q] (either (upfrom 0 q) (either (upfrom 100 q) (== q :last))))
(run 9 [x y] (both (upfrom 0 x) (upfrom 10 y)))
(run* [x y] (fn [a] (bind* a (membero x [1 2]) (membero y [3 4]) (!= [x y] [2 3]))))
(run* [q] (fn [a] (mplus* ((membero q [1 2]) a) ((== q 3) a) ((membero q [4 5]) a))))

(defrecord Tagged [id label])
(extend-type Tagged
  p/IUnifyTerms
  (unify-terms [this other s] (when (instance? Tagged other) (unify s (:id this) (:id other)))))
(deftype Parity [n]
  p/IUnifyTerms
  (unify-terms [_ other s] (when (and (number? other) (= (even? n) (even? other))) s)))

(run* [q] (== (->Tagged q "tea") (->Tagged 2 "cup")))
(run* [q] (== (->Tagged 1 q) (->Tagged 2 q)))
(run* [x y] (== [x (->Tagged y 0)] [1 (->Tagged x 9)]))
(run* [q] (!= q 2) (== (->Tagged q 0) (->Tagged 2 0)))
(run* [q] (membero q [1 2 3 4]) (== (Parity. 0) q))
