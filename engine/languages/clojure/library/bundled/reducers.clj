(ns clojure.core.reducers
  (:refer-clojure :exclude [cat drop filter flatten map mapcat reduce remove take take-while]))

;; A fold here has one thread, but splits a vector as Clojure does, so the combining function sees the same parts.

(deftype Recipe [source transform splittable?]
  clojure.lang.IReduceInit
  (reduce [_ f init] (clojure.core/reduce (transform f) init source)))

(ns-unmap *ns* '->Recipe)

(defn reduce
  ([f coll] (reduce f (f) coll))
  ([f init coll] ((if (map? coll) reduce-kv clojure.core/reduce) f init coll)))

(defn- fold-vector [n combine f items]
  (if (<= (count items) n)
    (reduce f (combine) items)
    (let [middle (quot (count items) 2)]
      (combine (fold-vector n combine f (subvec items 0 middle))
               (fold-vector n combine f (subvec items middle))))))

(defn fold
  ([f coll] (fold f f coll))
  ([combine f coll] (fold 512 combine f coll))
  ([n combine f coll]
   (cond
     (and (instance? Recipe coll) (.-splittable? coll)) (recur n combine ((.-transform coll) f) (.-source coll))
     (vector? coll) (fold-vector n combine f coll)
     :else (reduce f (combine) coll))))

(defn reducer [coll transform]
  (Recipe. coll transform false))

(defn folder [coll transform]
  (Recipe. coll transform true))

(defn- stepping
  "A transform from `step`, which takes the next reducing function, the result so far, and an item or a key and value."
  [step]
  (fn [f]
    (fn ([] (f))
        ([result & item] (step f result item)))))

(defn map
  ([g] #(map g %))
  ([g coll] (folder coll (stepping (fn [f result item] (f result (apply g item)))))))

(defn filter
  ([keep?] #(filter keep? %))
  ([keep? coll] (folder coll (stepping (fn [f result item] (if (apply keep? item) (apply f result item) result))))))

(defn remove
  ([drop?] #(remove drop? %))
  ([drop? coll] (filter (complement drop?) coll)))

(defn- reduce-inner
  "Like reduce, but an early end also ends the reduction around it."
  [f result items]
  (reduce (fn [& args] (let [next-result (apply f args)] (cond-> next-result (reduced? next-result) reduced)))
          result
          items))

(defn mapcat
  ([g] #(mapcat g %))
  ([g coll] (folder coll (stepping (fn [f result item] (reduce-inner f result (apply g item)))))))

(defn flatten
  ([] flatten)
  ([coll] (mapcat #(if (sequential? %) (flatten %) [%]) coll)))

(defn take-while
  ([keep?] #(take-while keep? %))
  ([keep? coll]
   (reducer coll (stepping (fn [f result item] (if (apply keep? item) (apply f result item) (reduced result)))))))

(defn- counting
  "A reducer that chooses by each item's position, counted afresh for each reduction."
  [by-predicate position-test coll]
  (reducer coll (fn [f]
                  (let [position (volatile! -1)]
                    ((.-transform (by-predicate (fn [& _] (position-test (vswap! position inc))) nil)) f)))))

(defn take
  ([n] #(take n %))
  ([n coll] (counting take-while #(< % n) coll)))

(defn drop
  ([n] #(drop n %))
  ([n coll] (counting filter #(>= % n) coll)))

(defn monoid [combine make-identity]
  (fn ([] (make-identity))
      ([a b] (combine a b))))

(defn append! [items item]
  (doto items (.add item)))

(defn cat
  ([] (java.util.ArrayList.))
  ([make-empty] (monoid cat make-empty))
  ([left right] (doto (java.util.ArrayList. left) (.addAll right))))

(defn foldcat [coll]
  (fold cat append! coll))
