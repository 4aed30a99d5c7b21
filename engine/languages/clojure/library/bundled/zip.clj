(ns clojure.zip
  (:refer-clojure :exclude [next remove replace]))

;; A location is [node place], and programs print it, so it has Clojure's keys. The place is nil at the root and :end
;; after the last node. Elsewhere it has the siblings (:l, :r), the ancestors (:pnodes), the parent's place (:ppath),
;; and :changed? once the parent must be rebuilt.

(defn zipper [branch? children make-node root]
  (with-meta [root nil] {:zip/branch? branch? :zip/children children :zip/make-node make-node}))

(defn seq-zip [root]
  (zipper seq? identity #(with-meta %2 (meta %1)) root))

(defn vector-zip [root]
  (zipper vector? seq #(with-meta (vec %2) (meta %1)) root))

(defn xml-zip [root]
  (zipper #(not (string? %)) #(seq (:content %)) #(assoc %1 :content (some-> %2 vec)) root))

(defn node [loc]
  (loc 0))

(defn- place [loc]
  (loc 1))

(defn- move [loc node place]
  (with-meta [node place] (meta loc)))

(defn branch? [loc]
  ((-> loc meta :zip/branch?) (node loc)))

(defn children [loc]
  (when-not (branch? loc)
    (throw (Exception. "called children on a leaf node")))
  ((-> loc meta :zip/children) (node loc)))

(defn make-node [loc node children]
  ((-> loc meta :zip/make-node) node children))

(defn path [loc]
  (-> loc place :pnodes))

(defn lefts [loc]
  (-> loc place :l seq))

(defn rights [loc]
  (-> loc place :r))

(defn end? [loc]
  (identical? (place loc) :end))

(defn down [loc]
  (when-let [nodes (when (branch? loc) (children loc))]
    (move loc (first nodes) {:l [] :pnodes (conj (or (path loc) []) (node loc)) :ppath (place loc) :r (nthnext nodes 1)})))

(defn- rebuild-parent [loc nodes]
  (move loc (make-node loc (peek (path loc)) nodes) (some-> loc place :ppath (assoc :changed? true))))

(defn up [loc]
  (let [{:keys [l r pnodes ppath changed?]} (second loc)]
    (cond
      (nil? pnodes) nil
      changed? (rebuild-parent loc (concat l [(node loc)] r))
      :else (move loc (peek pnodes) ppath))))

(defn- farthest [step loc]
  (if-let [beyond (step loc)] (recur step beyond) loc))

(defn root [loc]
  (if (end? loc) (node loc) (node (farthest up loc))))

(defn right [loc]
  (when-let [[sibling & others] (:r (second loc))]
    (move loc sibling (-> (place loc) (update :l conj (node loc)) (assoc :r others)))))

(defn left [loc]
  (when (seq (:l (second loc)))
    (move loc (-> loc place :l peek) (-> (place loc) (update :l pop) (update :r #(cons (node loc) %))))))

(defn rightmost [loc]
  (farthest right loc))

(defn leftmost [loc]
  (farthest left loc))

(defn replace [loc node]
  (move loc node (assoc (second loc) :changed? true)))

(defn edit [loc f & args]
  (replace loc (apply f (node loc) args)))

(defn- change-siblings [loc side change]
  (when-not (second loc)
    (throw (Exception. "Insert at top")))
  (move loc (node loc) (-> (place loc) (update side change) (assoc :changed? true))))

(defn insert-left [loc item]
  (change-siblings loc :l #(conj % item)))

(defn insert-right [loc item]
  (change-siblings loc :r #(cons item %)))

(defn- change-children [loc change]
  (replace loc (make-node loc (node loc) (change (children loc)))))

(defn insert-child [loc item]
  (change-children loc #(cons item %)))

(defn append-child [loc item]
  (change-children loc #(concat % [item])))

(defn- onward [loc]
  (let [sibling (right loc)
        parent (when-not sibling (up loc))]
    (if parent (recur parent) (or sibling [(node loc) :end]))))

(defn next [loc]
  (if (end? loc) loc (or (down loc) (onward loc))))

(defn- last-descendant [loc]
  (farthest #(some-> % down rightmost) loc))

(defn prev [loc]
  (or (some-> loc left last-descendant) (up loc)))

(defn remove [loc]
  (let [{:keys [l r] :as here} (second loc)]
    (cond
      (nil? here) (throw (Exception. "Remove at top"))
      (empty? l) (rebuild-parent loc r)
      :else (last-descendant (move loc (peek l) (assoc here :l (pop l) :changed? true))))))
