;; clojure.set, walk, zip, data and core.reducers, beyond their first examples.
(require '[clojure.set :as set] '[clojure.walk :as walk] '[clojure.zip :as zip] '[clojure.data :as data] '[clojure.core.reducers :as r] '[clojure.repl :as repl])
[(set/union #{1} #{2} #{3 4}) (set/union (sorted-set 3 1) #{2}) (set/union #{2} (sorted-set 3 1)) (set/union [1 2] [2 3]) (set/union '(1) '(2) '(3)) (set/union nil nil) (set/union [1] [2] [3 4] [5 6])]
[(set/intersection #{1 2} #{}) (set/intersection #{1 2} nil) (set/intersection #{0 5} [7 8 9]) (set/intersection (sorted-set 3 2 1) #{1 2 3 4} #{1 2 3 5})]
(set/intersection [1 2] [2 3])
(set/difference [1 2] [2])
[(set/difference #{1 2 3} [1] #{2}) (set/difference #{1} #{1 2 3}) (set/difference nil #{1}) (set/difference #{1 2} nil) (set/subset? #{1} #{1}) (set/subset? [0] [5 6]) (set/select pos? #{})]
[(set/rename-keys {:a 1 :b 2} {:a :b :b :a}) (set/rename-keys {:a 1} {:x :y}) (set/rename-keys nil {:a :b}) (set/rename #{{:a 1}} {:a :b}) (set/map-invert nil) (set/map-invert (zipmap (range 10) "abcdefghij"))]
[(set/join #{{:id 1 :n "a"}} #{{:owner 1 :pet "x"} {:owner 2 :pet "y"}} {:id :owner}) (set/join #{{:a 1} {:a 2}} #{{:b 1}}) (set/join #{} #{{:a 1}}) (set/join [{:k 1 :x 1} {:k 1 :x 2}] [{:j 1}] {:k :j})]
(defrecord Point [x y])
[(walk/postwalk #(if (number? %) (* 2 %) %) [(->Point 1 2) (sorted-map 1 2) (sorted-set 3) (map inc [1]) () nil]) (meta (walk/postwalk identity ^:m [1])) (meta (walk/postwalk identity (with-meta '(1) {:m 1})))]
(walk/postwalk-demo {:a [1 "s"]})
(walk/prewalk-demo '(1 (2)))
(walk/macroexpand-all '(when a (-> b c (d 1))))
[(walk/prewalk-replace {[1] [2] 2 3} [[1]]) (walk/postwalk-replace {nil 0} {:a nil}) (walk/walk first reverse [[1 2] [3 4]]) (walk/postwalk #(if (map? %) (dissoc % :x) %) {:x 1 :y {:x 2 :z 3}})]
(def tree (zip/vector-zip [1 [2 [3 4]] [] 5]))
[(-> tree zip/down zip/right zip/down) (-> tree zip/down zip/rightmost) (-> tree zip/down zip/rightmost zip/leftmost) (-> tree zip/down zip/right zip/left)]
[(zip/up tree) (zip/left tree) (zip/right tree) (zip/rightmost tree) (zip/path tree) (zip/lefts tree) (zip/prev tree) (-> tree zip/down zip/down) (-> tree zip/down (zip/replace 9) zip/up)]
(loop [z tree] (if (zip/end? z) [z (zip/root z)] (recur (zip/next (if (number? (zip/node z)) (zip/edit z inc) z)))))
(loop [z tree] (if (zip/end? z) (zip/root z) (recur (zip/next (if (and (number? (zip/node z)) (odd? (zip/node z))) (zip/remove z) z)))))
(map zip/node (take-while some? (iterate zip/prev (-> tree zip/down zip/rightmost))))
[(-> tree (zip/insert-child 0) zip/root) (-> (zip/seq-zip '(+ 1 (* 2 3))) zip/down (zip/replace '-) zip/root) (-> tree zip/down zip/remove) (-> tree zip/down (zip/insert-right :r))]
(zip/remove tree)
(zip/insert-left tree 1)
(zip/children (zip/down tree))
(-> tree zip/down zip/down zip/node)
(-> tree zip/down zip/down zip/right)
(-> tree zip/down zip/down zip/up)
(-> (zip/xml-zip {:tag :a :content [{:tag :b :content ["x"]}]}) zip/down zip/down (zip/replace "y") zip/root)
(-> (zip/zipper map? :kids #(assoc %1 :kids %2) {:v 1 :kids [{:v 2} {:v 3}]}) zip/down zip/right (zip/edit update :v -) zip/root)
[(data/diff 1 1) (data/diff 1 2) (data/diff {:a 1 :b 2} {:a 1 :b 3 :c 4}) (data/diff [1 2 3] [1 5]) (data/diff #{1 2} #{2 3}) (data/diff {:a {:b 1 :c 2}} {:a {:b 1}}) (data/diff [1] {:a 1}) (data/diff {:a nil} {}) (data/diff '(1 nil 2) [1 nil 3]) (data/diff {} {:a 1}) (data/diff "a" "b")]
[(r/fold + (r/map inc (r/filter even? (vec (range 2000))))) (into [] (r/take 3 (r/map inc (range)))) (into [] (r/mapcat #(list % %) [1 2])) (r/reduce + (r/remove odd? [1 2 3 4])) (into [] (r/flatten [1 [2 [3]] "a"])) (into [] (r/drop 2 [1 2 3])) (into #{} (r/take-while pos? [1 0 2]))]
[(r/fold 2 (fn ([] []) ([a b] [a b])) conj [1 2 3 4 5]) (r/fold (r/monoid max (constantly 0)) max [3 9 2]) (reduce + (r/map inc [1 2])) (into [] ((comp (r/map inc) (r/filter odd?)) [1 2 3])) (r/reduce (fn [a k v] (+ a v)) 0 {:a 1}) (vec (r/foldcat (r/map inc [1 2]))) (into [] (r/map key {:a 1}))]
(first (r/map inc [1]))
(defn documented "Adds one.\n  Really." ([x] (inc x)) ([x y] y))
(defmacro undocumented [& body] nil)
(do (doc documented) (doc undocumented) (doc no-such-thing))
(repl/dir clojure.set)
[(repl/apropos "documented") (repl/dir-fn 'clojure.walk) (string? (:doc (meta #'map))) (every? vector? (:arglists (meta #'reduce)))]
