(ns clojure.set)

;; Where Clojure starts from the larger or the smaller set, so do these: that decides the type of the result, and
;; what comes of passing something that is no set.

(defn- best-first [better? sets]
  (let [best (reduce #(if (better? (count %1) (count %2)) %1 %2) sets)]
    (cons best (remove #(identical? % best) sets))))

(defn- without [unwanted? members]
  (reduce #(if (unwanted? %2) (disj %1 %2) %1) members members))

(defn union
  ([] #{})
  ([a] a)
  ([a b] (if (>= (count a) (count b)) (reduce conj a b) (reduce conj b a)))
  ([a b & more] (reduce into (best-first > (conj more b a)))))

(defn intersection
  ([a] a)
  ([a b]
   (let [[small large] (if (> (count a) (count b)) [b a] [a b])]
     (without #(not (contains? large %)) small)))
  ([a b & more] (reduce intersection (best-first < (conj more b a)))))

(defn difference
  ([a] a)
  ([a b] (if (>= (count a) (count b)) (reduce disj a b) (without #(contains? b %) a)))
  ([a b & more] (reduce difference (difference a b) more)))

(defn select [keep? members]
  (without (complement keep?) members))

(defn subset? [a b]
  (and (>= (count b) (count a)) (every? (partial contains? b) a)))

(defn superset? [a b]
  (subset? b a))

(defn map-invert [m]
  (into {} (map (fn [[k v]] [v k])) m))

(defn rename-keys [m renames]
  (let [present (filter #(contains? m (first %)) renames)]
    (reduce #(assoc %1 (second %2) (get m (first %2))) (reduce dissoc m (keys renames)) present)))

(defn- map-rows [f rows]
  (with-meta (into #{} (map f) rows) (meta rows)))

(defn project [rows ks]
  (map-rows #(select-keys % ks) rows))

(defn rename [rows renames]
  (map-rows #(rename-keys % renames) rows))

(defn index [rows ks]
  (reduce #(update %1 (select-keys %2 ks) (fnil conj #{}) %2) {} rows))

(defn- join-by [indexed-rows indexed-keys other-rows key-of]
  (let [partners (index indexed-rows indexed-keys)]
    (set (for [row other-rows, partner (partners (key-of row))]
           (merge partner row)))))

(defn join
  ([left right]
   (let [shared (intersection (set (keys (first left))) (set (keys (first right))))
         [small large] (sort-by count [left right])]
     (join-by small shared large #(select-keys % shared))))
  ([left right left->right]
   (let [[small large renames] (if (> (count left) (count right))
                                 [right left left->right]
                                 [left right (map-invert left->right)])]
     (join-by small (vals renames) large #(rename-keys (select-keys % (keys renames)) renames)))))
