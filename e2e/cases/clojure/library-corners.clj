;; Corners of the collection and sequence library.
[(take 2.5 (range)) (take 1/2 [1 2]) (take -1 [1]) (drop 1.5 [1 2 3]) (drop -1 [1]) (take 2N [1 2 3])]
[(range 0 1 0.25) (range 0 1 1/3) (range 3.0) (range 1.5 4) (range 5 0 -2) (range 0 0 0) (range 3N) (range 5 1)]
(range 0 1 0.1)
(take 3 (range 1 5 0))
(take 3 (range 9223372036854775805 9223372036854775807))
[(count (range 0 1000000000 7)) (nth (range 10 1e3) 40) (last (range 0.5 70))]
[(repeat 0 1) (repeat -1 1) (repeat 2.7 :a) (replicate 2 1) (repeatedly 0 rand) (cycle []) (cycle nil)]
[(partition 2 3 (range 9)) (partition 3 3 [:a] (range 4)) (partition 3 3 nil (range 4)) (partition 3 1 (repeat :p) [1 2 3 4]) (partition 5 [1])]
[(partition-all 2 1 [1 2 3]) (partition-all 2 3 (range 7)) (partition-all 2 nil) (take 2 (partition 0 [1])) (partition 2.0 [1 2 3 4])]
[(take-last 0 [1]) (take-last 5 [1 2]) (take-last 2 nil) (take-last -1 [1]) (drop-last 0 [1]) (drop-last nil) (butlast nil)]
[(nthrest nil 1) (nthrest [] 1) (nthrest [1] 5) (nthrest "ab" 0) (nthnext nil 0) (nthnext [1] -1)]
[(take 3 (take-nth 0 [1 2])) (take-nth 2 "abcde") (into [] (take-nth 3) (range 10))]
[(interleave) (interleave [1]) (interleave [1 2] [3] [4 5]) (interpose 0 []) (interpose 0 nil) (concat) (concat nil nil nil)]
[(flatten nil) (flatten {:a [1]}) (flatten [#{1} {:a 1} "s" [nil []]]) (flatten (seq {:a [1 2]}))]
[(replace {1 :a} [1 2]) (replace [:x :y] '(1 0 5)) (into [] (replace {2 nil}) [1 2]) (replace {} nil)]
[(reductions + []) (reductions + 0 []) (reductions (fn [a x] (if (> x 2) (reduced :stop) (+ a x))) (range))]
[(reduce + []) (reduce + [:only]) (reduce + :init []) (reduce + nil) (reduce str "abc")]
[(reduce-kv (fn [a k v] (reduced [k v])) 0 (sorted-map 2 3 1 4)) (reduce-kv str "" nil) (reduce-kv str "" (seq {1 2}))]
[(some even? []) (some identity [false nil]) (some #{false} [false]) (every? odd? nil) (not-any? odd? []) (not-every? odd? [1 2])]
[((some-fn even? neg?) 1) ((some-fn :a) {}) ((some-fn even?)) ((some-fn even? neg? zero? neg?) 1) ((some-fn even?) 1 3 5 7) ((every-pred odd?)) ((every-pred :a) {:a 1})]
[((comp) 1) ((partial + 1)) ((juxt +)) ((fnil vector 1 2) nil nil nil) ((fnil vector 1 2 3) nil nil) ((complement nil?) 1) ((fnil identity 1) false)]
[(max-key count "ab" "cd") (min-key count "ab" "cd" "efg") (max-key :never 1) (min-key - 1 2.5 1/2)]
[(distinct? 1) (distinct? 1 2 1) (distinct? 1 1.0) (distinct? [1] '(1)) (apply distinct? (range 50))]
[(compare "a" "c") (compare "abc" "a") (compare :a :b) (compare :a/z :b) (compare 'b 'a) (compare \a \d) (compare 1 1.0) (compare 1/2 0.4) (compare [] [nil])]
[(sort [nil 2 1.5 1/2]) (sort "hello") (sort {:b 1 :a 2}) (sort nil) (sort (comparator >) [1 3 2]) (sort - [3 1 2]) (sort <= [2 1 2 1]) (sort (fn [a b] 0.5) [2 1])]
(sort (fn [a b] (print [a b]) (compare a b)) [3 1 4 1 5 9 2 6])
(sort-by (fn [x] (print x) x) [2 3 1])
[(subseq (sorted-set 1 2 3 4) > 2) (subseq (sorted-set 1 2 3 4) <= 2) (subseq (sorted-set 1 2 3 4) >= 2 < 4) (subseq (sorted-set 1) > 1) (subseq (sorted-set 1) < 1) (subseq (sorted-set 1) > 5 < 9)]
[(rsubseq (sorted-map 1 :a 2 :b 3 :c) < 3) (rsubseq (sorted-map 1 :a 2 :b 3 :c) >= 2) (rsubseq (sorted-set 1 2 3 4) > 1 <= 3) (rseq (sorted-set 1 2)) (rseq [])]
[(get (sorted-map 1 :a) 1.0) (conj (sorted-set 1) 1.0) (disj (sorted-set 1 2) 1) (empty (sorted-set-by > 1)) (into (empty (sorted-set-by > 1)) [1 2]) (= (sorted-set 1 2) #{2 1})]
[(hash-map :b 1 :a 2 :c 3) (array-map :b 1 :a 2 :b 3) (hash-set 3 1 2 1) (set [nil 0 false "" []]) (hash-map nil 1 0 2)]
(apply array-map (range 24))
(assoc (apply array-map (range 24)) 0 :kept)
(assoc (apply array-map (range 24)) :new 1)
(dissoc (zipmap (range 9) (range)) 0 1 2 3 4)
[(set ["Aa" "BB" "C#"]) (set ["BB" "Aa" "C#"]) (disj (set ["Aa" "BB" "C#"]) "BB") (assoc (hash-map "Aa" 1 "BB" 2) "Aa" 3)]
(set [1 1.0 1N 1M 1/2 \1 "1" :1 'a [1] {1 1} #{1} true -1 1e100 9223372036854775807])
(map hash [0 -1 1N 4294967296 -9223372036854775808 "" "abc" :a :a/b 'a 'a/b \a 1.5 () #{} [[]] {:a [1]} (range 3) (sorted-map 1 2)])
(map #(.hashCode %) [1 -1 "abc" :a 'a/b [1 2] '(1 2) {1 2} #{1 2} (map inc [1])])
[(hash-ordered-coll [1 2]) (hash-unordered-coll #{1 2}) (mix-collection-hash 5 2) (hash-combine 1 2)]
(let [q (into clojure.lang.PersistentQueue/EMPTY [1 2 3])] [(peek q) (seq (pop q)) (count q) (= q [1 2 3]) (seq (conj (pop q) 4)) (list? q) (peek (pop (empty q)))])
(let [e (first {:a 1})] [(conj e 2) (assoc e 0 :b) (pop e) (empty e) (vec e) (map-entry? (vec e)) (rseq e) (e 1) (= e [:a 1])])
(let [s (subvec (vec (range 10)) 2 6)] [(conj s :x) (assoc s 0 :y) (pop s) (subvec s 1 2) (rseq s) (into s [1]) (= s (range 2 6)) (hash s)])
(map meta (let [m {:m 1}] [(conj (with-meta [] m) 1) (pop (with-meta [1] m)) (assoc (with-meta {} m) 1 2) (into (with-meta #{} m) [1]) (into (with-meta [] m) [1]) (empty (with-meta [1] m)) (vec (with-meta [1] m)) (rest (with-meta '(1 2) m)) (pop (with-meta '(1 2) m)) (conj (with-meta '(1) m) 2) (select-keys (with-meta {} m) []) (merge (with-meta {} m) {1 2}) (update-vals (with-meta {1 2} m) inc) (map inc (with-meta [1] m)) (sort (with-meta [2 1] m)) (with-meta (map inc [1]) m) (with-meta (range 3) m)]))
(map type [(rest [1 2]) (keys {1 2}) (vals {1 2}) (seq {1 2}) (seq #{1}) (seq "a") (range) (range 0.5) (repeat 1) (repeat 2 1) (cycle [1]) (iterate inc 0) (sort [1]) (reverse [1]) (rseq [1]) (subvec [1 2] 1) (concat) (conj (range 2) 1) (list* 1 [2]) (cons 1 nil) (sorted-set) (sorted-map) (butlast [1 2]) (first (partition 1 [1])) (transient []) (transient {}) (transient #{}) (seq (map inc [1])) (range 0)])
(map counted? [(range 3) (seq [1]) (seq "a") (cons 1 ()) (repeat 2 1) (seq {1 2}) (keys {1 2}) (sort [1]) nil "a"])
(map seqable? [nil "a" 1 :a {} (map inc []) (int-array 1) inc])
(map (juxt sorted? reversible? indexed?) [[] (sorted-map) (sorted-set) {} ()])
[(realized? (map inc [1])) (realized? (doall (map inc [1]))) (realized? (iterate inc 0)) (realized? (rest (iterate inc 0))) (realized? (range)) (realized? (cycle [1]))]
[(bounded-count 3 (range)) (bounded-count 3 [1 2 3 4 5]) (bounded-count 9 (map inc [1]))]
(let [t (transient {:a 1 :b 2 :c 3})] [(:a t) (t :z 0) (count t) (contains? t :b) (find t :c) (persistent! (dissoc! t :a))])
(let [t (transient [1 2 3])] [(nth t 0) (t 1) (get t 9 :no) (persistent! (pop! (assoc! t 0 :a 3 :d)))])
(let [t (transient #{1 2})] [(t 1) (contains? t 3) (persistent! (disj! (conj! t 3) 1))])
[(get "abc" 1) (get "abc" 1.5) (get "abc" :a) (get [1 2] 1N) (get #{[1]} '(1)) (find {[1] 2} '(1)) (get-in nil [1] :d) (get-in {:a nil} [:a] :d) (get-in {:a nil} [:a :b] :d)]
[(merge nil) (merge nil nil) (merge {} [1 2]) (merge-with + nil {:a 1} nil {:a 2}) (merge-with +) (update-in {} [] (constantly 1)) (update nil :a str)]
[(identical? :a :a) (identical? [] []) (identical? 'a 'a) (identical? 127 127) (identical? 128 128) (identical? () (rest [1])) (let [m {:a 1}] (identical? m (assoc m :a 1))) (identical? {} {}) (identical? #{} #{})]
[(= (range) [0 1]) (= [0 1] (range)) (= (map inc []) []) (= (lazy-seq nil) nil) (= {1 2} {1N 2N}) (= [##NaN] [##NaN]) (not= 1 1 2)]
(let [nest (fn [n] (nth (iterate vector 0) n))] (= (nest 500) (nest 500)))
(defn see [x] (print x "") x)
(do (next (iterate (comp see inc) 0)) (nthnext (iterate (comp see inc) 10) 3) nil)
(let [[a b & more] (iterate (comp see inc) 0)] b)
(take 4 (cycle (map see '(1 2))))
(do (dorun 2 (map see '(1 2 3 4 5))) (print "|") (doall 0 (map see '(1 2))) nil)
(take 5 (apply concat (repeat [1 2])))
(apply (fn [a & more] (take 2 more)) 0 1 (range))
(take 3 (apply map vector [(range) (repeat :a)]))
(first (map vector () (map see '(1)) (map see '(2)) (map see '(3))))
(first (interleave () (map see '(1)) (map see '(2))))
(take 3 (partition-by #(see (quot % 2)) (range)))
(first (last (take 2 (partition-by pos? (range)))))
(take 2 (partition 2 (map see (iterate inc 0))))
(do (take-last 1 (map see '(1 2))) (last (map see '(3 4))) (reverse (map see '(5))) nil)
(mapv #(see (+ %1 %2)) [1 2] [10 20 30])
(run! see (map see '(1 2)))
(group-by see (map see '(1 2)))
(every? see (map see '(1 nil 2)))
(into [] (comp (map see) (partition-all 2) (take 2)) (range))
(into [] (comp (partition-by odd?) (take 2)) [1 1 2 2 3 3])
(into [] (comp cat (take 3)) [[1 2] [3 4] (range)])
(into [] (comp (mapcat range) (dedupe) (interpose :-) (drop 1) (take 6)) (range))
(into #{} (comp (drop-while neg?) (take-while #(< % 5)) (distinct) (keep #(when (odd? %) %)) (map-indexed vector)) [-1 1 -1 1 2 3 9 1])
[(transduce (halt-when neg?) conj [1 -2 3]) (transduce (halt-when neg? conj) conj [1 -2 3]) (transduce (halt-when neg?) + [1 2])]
[(transduce (map inc) (completing + str) 0 [1 2]) (transduce (filter odd?) str [1 2 3]) (transduce (take 0) conj (range))]
[(sequence (map vector) [1 2 3] "ab") (sequence (filter odd?) []) (sequence nil) (sequence [1]) (sequence (partition-all 2) [1 2 3]) (take 2 (sequence (map inc) (range)))]
(let [e (eduction (filter odd?) (map inc) (range 6))] [e (seq e) (into [] e) (vec e) (set e) (reduce + e) (map dec e) (first e) (sequential? e) (seq? e) (sort > e) (apply + e)])
(count (eduction (map inc) [1]))
(let [step ((take 2) conj)] [(step) (step [] 1) (reduced? (step [1] 2)) (step [1 2])])
(vec (iteration (fn [k] (when (< k 3) {:page k})) :initk 0 :kf (comp inc :page) :vf :page))
(into [] (take 3) (iteration inc {:initk 0}))
[(count (random-sample 1 (range 5))) (random-sample 0 (range 5)) (sort (shuffle (range 5))) (rand-nth [7]) (shuffle #{})]
(let [b (chunk-buffer 4)] (chunk-append b 1) (chunk-append b 2) (chunk-cons (chunk b) (chunk-rest (seq (range 34)))))
[(count (chunk-first (seq (range 40)))) (chunk-next (seq [1])) (nth (chunk-first (seq [1 2])) 1)]
[(vector-of :int 1 2) (conj (vector-of :double) 1) (vector-of :char \a) (vector? (vector-of :long))]
(defstruct point :x :y)
[(struct point 1 2) (struct point 1) (struct-map point :y 2 :z 3) (assoc (struct point 1 2) :x 5) ((accessor point :y) (struct point 1 2)) (= (struct point 1 2) {:x 1 :y 2})]
(dissoc (struct point 1 2) :x)
(struct point 1 2 3)
[(seq (int-array [1 2])) (nth (to-array [1 2]) 1) (get (int-array [1 2]) 5 :no) (count (int-array 3)) (vec (to-array [1])) (contains? (int-array 2) 1) (reduce + (long-array [1 2]))]
(let [r (reify clojure.lang.Seqable (seq [_] (seq [1 2])) clojure.lang.Counted (count [_] 2))] [(map inc r) (count r) (first r) (seqable? r) (counted? r)])
(let [r (reify clojure.lang.IReduceInit (reduce [_ f init] (reduce f init [1 2 3])))] [(reduce + 0 r) (into [] r) (into [] (take 2) r) (vec r) (mapv inc r)])
(let [r (reify clojure.lang.ILookup (valAt [_ k] [k]) (valAt [_ k d] [k d]))] [(get r 1) (get r 1 2) (:a r) (get-in r [:k 0])])
(sort (reify java.util.Comparator (compare [_ a b] (- b a))) [1 3 2])
[(clojure.lang.MapEntry. 1 2) (key (clojure.lang.MapEntry/create 1 2))]
(iterator-seq (.iterator [1 2 3]))
(let [l (java.util.ArrayList. [3 1])] (.add l 2) [(vec l) (count l) (.get l 0) (.size l) (sort l) (str l) l (= l [3 1 2])])
(let [m (java.util.HashMap.)] (.put m "a" 1) (.put m "b" 2) [(get m "a") (.get m "b") (into {} m) (count m) (.containsKey m "z") (keys m) m])
(let [s (java.util.HashSet. [1 2 2])] (.add s 3) [(count s) (contains? s 2) (set s) s])
