;; Small whole programs, in the styles of books and exercises.
(ns exercises.core
  "Exercises."
  {:author "someone"}
  (:refer-clojure :exclude [eval compile])
  (:require [clojure.string :as string]
            [clojure.set :refer [difference]]
            [clojure.test :refer [deftest is]]))

(declare eval)
(defmulti eval-list (fn [[op] _env] op))
(defmethod eval-list 'if [[_ test then else] env] (if (eval test env) (eval then env) (eval else env)))
(defmethod eval-list 'lambda [[_ params body] env] (fn [& args] (eval body (merge env (zipmap params args)))))
(defmethod eval-list :default [form env] (let [[f & args] (map #(eval % env) form)] (apply f args)))
(defn eval [form env]
  (cond (symbol? form) (or (env form) (throw (ex-info (format "Unbound: %s" form) {:symbol form})))
        (list? form) (eval-list form env)
        :else form))
(eval '((lambda (x) (if (< x 2) x (* x 10))) 3) {'< < '* *})
(eval 'y {})

(defn neighbours [[x y]] (for [dx [-1 0 1] dy [-1 0 1] :when (not= 0 dx dy)] [(+ x dx) (+ y dy)]))
(defn step [cells] (set (for [[cell n] (frequencies (mapcat neighbours cells)) :when (or (= n 3) (and (= n 2) (cells cell)))] cell)))
(take 3 (iterate step #{[1 0] [1 1] [1 2]}))

(defn queens [n]
  (letfn [(safe? [placed col] (not-any? (fn [[row c]] (or (= c col) (= (- (count placed) row) (Math/abs (- col c))))) (map-indexed vector placed)))
          (place [placed] (if (= n (count placed)) [placed] (for [col (range n) :when (safe? placed col) done (place (conj placed col))] done)))]
    (place [])))
(queens 6)

(defn bfs [graph start]
  (loop [queue (conj clojure.lang.PersistentQueue/EMPTY start) seen #{start} order []]
    (if-let [node (peek queue)]
      (let [fresh (remove seen (graph node))]
        (recur (into (pop queue) fresh) (into seen fresh) (conj order node)))
      order)))
(bfs {:a [:b :c] :b [:d] :c [:d :e]} :a)

(def primes (lazy-seq (cons 2 (filter (fn [n] (not-any? #(zero? (rem n %)) (take-while #(<= (* % %) n) primes))) (iterate #(+ 2 %) 3)))))
(take 10 primes)
(def naturals (lazy-cat [1] (map inc naturals)))
(nth naturals 5000)
(defn my-map [f xs] (lazy-seq (when-let [[x & more] (seq xs)] (cons (f x) (my-map f more)))))
(take 3 (my-map #(do (print % "") %) (iterate inc 0)))
(first (reduce concat (map list (range 20000))))
(first (reduce (fn [xs _] (map inc xs)) [0] (range 100000)))
(count (reduce (fn [xs _] (map inc xs)) [0] (range 300)))

(defmacro defstate [name & {:keys [on] :or {on {}}}] `(def ~(vary-meta name assoc :state true) {:name ~(keyword name) :on ~on}))
(defstate idle :on {:go :running})
[idle (:state (meta #'idle))]
(defmacro cond-let [& clauses] (when-let [[binding then & more] (seq clauses)] `(if-let ~binding ~then (cond-let ~@more))))
(cond-let [a nil] a [b 2] (* b b))
(defmacro with-retries [n & body] `(loop [left# ~n] (let [[ok# v#] (try [true (do ~@body)] (catch Exception e# [false e#]))] (cond ok# v# (pos? left#) (recur (dec left#)) :else (throw v#)))))
(let [tries (atom 0)] (with-retries 3 (when (< (swap! tries inc) 3) (throw (Exception.))) @tries))
(defmacro show-env [] (into {} (for [k (keys &env)] [(keyword k) k])))
(let [a 1 b 2] (show-env))
((fn [x & more] (show-env)) 1)
(defmacro hinted-length [s] (let [g (with-meta (gensym "s__") {:tag 'String})] `(let [~g ~s] (.length ~g))))
(hinted-length "abc")
(defmacro defentity [name & fields] `(defrecord ~name ~(vec fields) Object (toString [_#] (string/join "," ~(vec fields)))))
(defentity Car make year)
(str (->Car "a" 1))
(defmacro shaped [] `(reify Object (toString [this#] "made") clojure.lang.IDeref (deref [this#] 1)))
[(str (shaped)) @(shaped)]
(defmacro def-op [k f] `(defmethod eval-list '~k [[_# a#] env#] (~f (eval a# env#))))
(def-op neg -)
(eval '(neg 2) {})
(defmacro logged [& body] `(let [r# (do ~@body)] (.toUpperCase (str r#))))
(logged :a)

(defprotocol Monad (bind [m f]))
(defrecord Just [value] Monad (bind [_ f] (f value)))
(def nothing (reify Monad (bind [this _] this) Object (toString [_] "Nothing")))
(defmacro do-m [[name m & more] result] (if name `(bind ~m (fn [~name] (do-m ~more ~result))) result))
[(do-m [a (->Just 1) b (Just. 2)] (->Just (+ a b))) (str (do-m [a nothing] a))]
(extend java.lang.String Monad {:bind (fn [s f] (apply str (mapcat f s)))})
(bind "ab" #(repeat 2 %))
(defrecord Node [value left right])
(defn insert [{:keys [value] :as tree} x] (cond (nil? tree) (Node. x nil nil) (< x value) (update tree :left insert x) :else (update tree :right insert x)))
(reduce insert nil [2 1 3])
(defrecord Empty [])
[(->Empty) (count (->Empty)) (seq (->Empty)) (empty? (->Empty))]
(defrecord Version [n] Comparable (compareTo [_ other] (compare n (:n other))))
(sort [(->Version 2) (->Version 1)])
(defrecord Account [id ^double balance])
(->Account 1 5)
(defrecord Cell [v] clojure.lang.IDeref (deref [_] v))
@(->Cell 3)
(deftype Multiset [m]
  clojure.lang.IPersistentCollection
  (cons [_ x] (Multiset. (update m x (fnil inc 0))))
  (count [_] (reduce + (vals m)))
  (empty [_] (Multiset. {}))
  (equiv [_ o] (and (instance? Multiset o) (= m (.m ^Multiset o))))
  (seq [_] (seq (mapcat (fn [[k n]] (repeat n k)) m))))
(let [s (into (Multiset. {}) [:a :b :a])] [(count s) (seq s) (coll? s) (= s (conj (empty s) :b :a :a))])
(deftype Link [head tail] clojure.lang.ISeq (first [_] head) (next [_] tail) (more [_] (or tail ())) (seq [this] this))
(Link. 1 (Link. 2 nil))
(deftype Twice [] clojure.lang.IFn (invoke [_ x] (* 2 x)) (applyTo [this args] (clojure.lang.AFn/applyToHelper this args)))
(apply (Twice.) [2])

(defn a-state [[c & more]] #(case c \a (a-state more) nil :accept :reject))
(trampoline a-state "aaa")
(defn- parse [s] (as-> s $ (string/split $ #"\s+") (map read-string $) (vec $)))
(reduce (fn [[b a & more :as stack] t] (if (number? t) (cons t stack) (cons (({'+ + '* *} t) a b) more))) () (parse "1 2 + 4 *"))
(doseq [n (range 1 6)] (println (condp #(zero? (mod %2 %1)) n 15 "FizzBuzz" 3 "Fizz" 5 "Buzz" n)))
(defn keyword-args [& {:keys [a b] :or {a 1} :as all}] [a b all])
[(keyword-args) (keyword-args :b 2) (apply keyword-args (mapcat identity {:a 3}))]
(let [{:keys [x y] :or {y x}} {:x 1} [a & {k :k}] [1 :k 2] {[p q] :pair :or {p 0}} {}] [x y a k p q])
(defn with-test-meta {:test #(assert (= 1 1))} [] 1)
(test #'with-test-meta)
(->> (ns-publics *ns*) keys (filter #(string/starts-with? (name %) "map->")) sort)
(some->> {:a [1 2]} :a (map inc) seq (apply +))
(-> (ex-info "m" {:a 1}) Throwable->map :via first (dissoc :at))
(let [sb (StringBuilder.)] (doseq [c "abc" :when (not= c \b)] (.append sb c)) (.toString sb))
(let [w (java.io.StringWriter.)] (binding [*out* w] (printf "%d%n" 1) (pr :k)) (str w))
(let [d (delay (println "now") 1)] [(str (realized? d)) @d d])
(let [a (atom {}) b (atom a)] (swap! @b assoc :k 1) @@b)
(let [xs (atom [])] (dotimes [i 3] (swap! xs conj (fn [] i))) (map #(%) @xs))
(doall (for [x [1 2] :let [_ (println "x" x)] y [x]] y))
(binding [*ns* (the-ns 'user)] (clojure.core/eval '(def elsewhere 1)))
(string/split-lines (with-out-str (doseq [row (partition 2 (range 4))] (apply println row))))
(map (comp str class) [(seq "a") (keys {1 2}) (rest [1 2]) (atom 1) #'inc *ns* (delay 1) (ex-info "" {}) #"a"])
[(meta (conj ^:a [1] 2)) (meta (rest ^:a [1 2])) (meta (with-meta 'a {:x 1})) (:name (meta #'map)) (:macro (meta #'for))]
(:arglists (meta #'keyword-args))
(.getMessage (try (a-state) (catch Exception e e)))
(try (clojure.core/eval '(nope)) (catch clojure.lang.Compiler$CompilerException e (class (.getCause e))))
(try (macroexpand '(let [a] 1)) (catch Exception e (class e)))
(letfn [(f [] (g)) (g [] :g)] [(f) (map fn? [f g])])
(Thread/sleep 1)
(shutdown-agents)
