(ns clojure.core.logic.pldb
  (:require [clojure.core.logic :refer [*logic-dbs*]]))

;; A database is a plain map. Under each relation's key it has the set of all facts, and for each indexed argument a
;; map from that argument's value to the facts that have it.

(def empty-db {})

(defmacro db-rel
  "Defines a relation whose answers are the facts of the query's databases. Mark an argument ^:index to look facts up by it."
  [relation & params]
  (let [key (str *ns* "/" relation "_" (count params))
        indexes (mapv #(true? (:index (meta %))) params)]
    `(def ~relation
       (with-meta (fn ~(symbol (name relation)) [& args#] (unfoldo.logic/facts ~(name relation) ~key ~indexes args#))
         {:rel-name ~key :indexes ~indexes}))))

(defn rel-key
  "The key under which a database keeps the facts of a relation."
  [relation]
  (if (keyword? relation) relation (-> relation meta :rel-name)))

(defn rel-indexes
  "For each argument of a relation, whether it is indexed."
  [relation]
  (-> relation meta :indexes))

(defn- change-sets [database relation fact change]
  (let [indexes (vec (rel-indexes relation))
        paths (keep-indexed #(when (get indexes %1) [%1 %2]) fact)]
    (reduce #(update-in %1 (cons (rel-key relation) %2) change fact)
            database
            (cons [::unindexed] paths))))

(defn db-fact
  "The database with one more fact."
  [database relation & args]
  (change-sets database relation args (fnil conj #{})))

(defn db-retraction
  "The database without one fact."
  [database relation & args]
  (change-sets database relation args disj))

(defn db-facts
  "The database with more facts, each written [relation arg ...]."
  [database & facts]
  (reduce (partial apply db-fact) database facts))

(defn db-retractions
  "The database without these facts, each written [relation arg ...]."
  [database & facts]
  (reduce (partial apply db-retraction) database facts))

(defn db
  "A database of these facts, each written [relation arg ...]."
  [& facts]
  (reduce (partial apply db-fact) empty-db facts))

(defmacro with-db
  "Queries that are made in body read this database too."
  [database & body]
  `(binding [*logic-dbs* (conj *logic-dbs* ~database)]
     ~@body))

(defmacro with-dbs
  "Queries that are made in body read these databases too."
  [databases & body]
  `(binding [*logic-dbs* (concat *logic-dbs* ~databases)]
     ~@body))
