(ns clojure.core.logic.unifier
  (:refer-clojure :exclude [==])
  (:require [clojure.core.logic :refer [== all empty-s everyg lcons lvar]]
            [clojure.core.logic.protocols :refer [walk]]))

(defn- variable-name? [form]
  (and (symbol? form) (.startsWith (str form) "?")))

(defn- variable [name]
  (lvar name false))

(defn prep
  "The form with a logic variable in place of each symbol that starts with ?, and a pair in place of each dotted list."
  [form]
  (cond
    (variable-name? form) (variable form)
    (and (seq? form) (some #{'.} form)) (let [[end & heads] (reverse (map prep (remove #{'.} form)))]
                                          (reduce #(lcons %2 %1) end heads))
    (seq? form) (doall (map prep form))
    (vector? form) (mapv prep form)
    (map? form) (into {} (map prep form))
    :else form))

(defn- conditions
  "The goals that the option :when asks for. A key is a name, a vector of names to give together, or a set of names."
  [options]
  (for [[names constraints] (:when options)
        constraint (if (sequential? constraints) constraints [constraints])
        group (cond (vector? names) [names] (set? names) (map vector names) :else [[names]])]
    (apply constraint (map variable group))))

(defn- solve [options left right]
  ((all (everyg (fn [[alias term]] (== alias term)) (:as options))
        (== left right)
        (everyg identity (conditions options)))
   empty-s))

(defn- prep-aliases [options]
  (update options :as #(for [[alias form] %] [(variable alias) (prep form)])))

(defn unify*
  "Like unify, for terms that have been through prep."
  ([terms] (unify* {} terms))
  ([options terms]
   (let [join #(some-> (solve options %1 %2) (clojure.core.logic/walk* %1))
         known (reduce join (butlast terms))]
     (some-> (solve options known (last terms)) (unfoldo.logic/with-own-names known)))))

(defn unifier*
  "Like unifier, for terms that have been through prep. The option :lvars lists the names to report."
  ([terms] (unifier* {} terms))
  ([options terms]
   (reduce (fn [left right]
             (when-let [state (solve options left right)]
               (into {} (for [name (:lvars options)
                              :when (not= (variable name) (walk state (variable name)))]
                          [name (unfoldo.logic/with-own-names state (variable name))]))))
           terms)))

(defn unify
  "The term that all of forms stand for, or nil if they do not unify. Symbols that start with ? are variables."
  ([forms] (unify {} forms))
  ([options forms] (unify* (prep-aliases options) (map prep forms))))

(defn unifier
  "The map from names to values that makes forms equal, or nil if there is none. Symbols that start with ? are variables."
  ([forms] (unifier {} forms))
  ([options forms]
   (let [names-in #(seq (distinct (filter variable-name? (tree-seq coll? seq %))))
         names (reduce into (map names-in (concat forms (vals (:as options)))))]
     (unifier* (assoc (prep-aliases options) :lvars names) (map prep forms)))))
