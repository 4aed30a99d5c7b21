(ns clojure.data
  (:require [clojure.set :as set]))

(defn- family [x]
  (cond
    (map? x) :map
    (set? x) :set
    (sequential? x) :sequence))

(defn- parts-under
  "What `k` adds to each of the three results of a diff: a map of that one key, or nil."
  [a b k]
  (let [[in-a? in-b?] [(contains? a k) (contains? b k)]
        [only-a only-b shared] (diff (get a k) (get b k))
        agree? (and in-a? in-b? (or (some? shared) (= nil (get a k) (get b k))))
        own-part (fn [present? only] (when (and present? (or (some? only) (not agree?))) {k only}))]
    [(own-part in-a? only-a) (own-part in-b? only-b) (when agree? {k shared})]))

(defn- diff-by-keys [a b ks]
  (apply map merge [nil nil nil] (map #(parts-under a b %) ks)))

(defn- by-index->vector [by-index]
  (when by-index
    (mapv by-index (range (inc (apply max (keys by-index)))))))

(defn diff [a b]
  (if (= a b)
    [nil nil a]
    (case (when (= (family a) (family b)) (family a))
      :map (doall (diff-by-keys a b (set/union (keys a) (keys b))))
      :set (mapv not-empty [(set/difference a b) (set/difference b a) (set/intersection a b)])
      :sequence (mapv by-index->vector (diff-by-keys (vec a) (vec b) (range (max (count a) (count b)))))
      [a b nil])))
