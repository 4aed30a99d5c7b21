(ns clojure.pprint
  (:require [unfoldo.pretty :as pretty]))

(def ^:dynamic *print-pretty* true)

(def ^:dynamic *print-right-margin* 72)

(def ^:dynamic *print-miser-width* 40)

(def ^:dynamic *print-suppress-namespaces* nil)

(def ^:dynamic *print-pprint-dispatch* simple-dispatch)

(def ^:dynamic ^:private *depth* 0)

(defn- in-block [prefix suffix write-inside]
  (if (and *print-level* (>= *depth* *print-level*))
    (print "#")
    (binding [*depth* (inc *depth*)]
      (some->> prefix (.write *out*))
      (pretty/open-block)
      (write-inside)
      (some->> suffix (.write *out*))
      (pretty/close-block))))

(defmacro pprint-logical-block [& args]
  (let [options (apply hash-map (mapcat identity (take-while #(#{:prefix :suffix} (first %)) (partition 2 args))))]
    `(#'in-block ~(:prefix options) ~(:suffix options) (fn [] ~@(drop (* 2 (count options)) args)))))

(defn write-out [x]
  (if *print-pretty* (*print-pprint-dispatch* x) (pr x))
  nil)

(defn- gap
  ([] (gap :linear))
  ([style] (.write *out* " ") (pprint-newline style)))

(defn- comma-gap []
  (.write *out* ", ")
  (pprint-newline :linear))

(defn- write-each [items between write-item]
  (loop [items (seq items), written 0]
    (cond
      (nil? items) nil
      (= written *print-length*) (.write *out* "...")
      :else (do (write-item (first items))
                (when (next items) (between))
                (recur (next items) (inc written))))))

(defn- write-row [prefix items between suffix]
  (in-block prefix suffix #(write-each items between write-out)))

(defn- write-pair [pair]
  (in-block nil nil #(do (write-out (first pair))
                         (when (next pair) (gap) (write-out (second pair))))))

(defn- shared-namespace [m]
  (when (and *print-namespace-maps* (not (record? m)) (seq m) (every? qualified-ident? (keys m)))
    (let [[one & others] (distinct (map namespace (keys m)))]
      (when-not others one))))

(defn- write-map [m]
  (let [shared (shared-namespace m)
        bare (fn [[k v]] [((if (keyword? k) keyword symbol) (name k)) v])]
    (in-block (if shared (str "#:" shared "{") "{") "}" #(write-each (cond->> m shared (map bare)) comma-gap write-pair))))

(defn- write-reference [reference]
  (let [prefix (format "#<%s@%x: " (.getSimpleName (class reference)) (hash reference))
        pending? (and (instance? clojure.lang.IPending reference) (not (realized? reference)))]
    (in-block prefix ">" #(do (pprint-indent :block (- 2 (count prefix)))
                              (pprint-newline :linear)
                              (write-out (if pending? :not-delivered @reference))))))

(defn- write-shorthand
  "Writes (quote x) as 'x, and its kin alike. Gives nil for any other form."
  [form]
  (when-let [mark ('{quote "'", var "#'", clojure.core/deref "@", clojure.core/unquote "~"} (first form))]
    (when (= 2 (bounded-count 3 form))
      (.write *out* mark)
      (write-out (second form))
      true)))

(defn- write-meta [x]
  (when-let [m (and *print-meta* (meta x))]
    (.write *out* "^")
    (write-out m)
    (gap)))

(defmulti simple-dispatch type)

(defmethod simple-dispatch :default [x]
  (when (or (vector? x) (map? x) (set? x)) (write-meta x))
  (cond
    (seq? x) (or (write-shorthand x) (do (write-meta x) (write-row "(" x gap ")")))
    (vector? x) (write-row "[" x gap "]")
    (map? x) (write-map x)
    (set? x) (write-row "#{" x gap "}")
    (symbol? x) (if *print-suppress-namespaces* (print (name x)) (pr x))
    (or (nil? x) (var? x)) (pr x)
    (instance? clojure.lang.PersistentQueue x) (write-row "<-(" x gap ")-<")
    (instance? clojure.lang.IDeref x) (write-reference x)
    (.startsWith (.getName (class x)) "[") (write-row "[" x comma-gap "]")
    :else (pr x)))

(defn- pretty-text [x]
  (let [writer (pretty/pretty-writer)]
    (binding [*out* writer] (write-out x))
    (pretty/laid-out writer *print-right-margin* *print-miser-width*)))

(defn pprint
  ([x] (pprint x *out*))
  ([x writer]
   (binding [*print-pretty* true]
     (if (pretty/pretty-writer? writer)
       (binding [*out* writer] (write-out x) (newline))
       (let [text (pretty-text x)]
         (.write writer (if (or (empty? text) (.endsWith text "\n")) text (str text "\n"))))))))

(defmacro pp []
  `(pprint *1))

(defn write [x & {:keys [stream] :or {stream true} :as options}]
  (let [settings {:dispatch #'*print-pprint-dispatch*, :length #'*print-length*, :level #'*print-level*
                  :miser-width #'*print-miser-width*, :pretty #'*print-pretty*, :readably #'*print-readably*
                  :right-margin #'*print-right-margin*, :suppress-namespaces #'*print-suppress-namespaces*}]
    (with-bindings (update-keys (select-keys options (keys settings)) settings)
      (let [writer (if (true? stream) *out* stream)]
        (cond
          (nil? writer) (pretty-text x)
          (pretty/pretty-writer? writer) (binding [*out* writer] (write-out x))
          :else (.write writer (pretty-text x)))))))

(defmacro with-pprint-dispatch [dispatch & body]
  `(binding [*print-pprint-dispatch* ~dispatch] ~@body))

(defn set-pprint-dispatch [dispatch]
  (alter-var-root #'*print-pprint-dispatch* (constantly dispatch))
  nil)

(defn print-table
  ([rows] (print-table (keys (first rows)) rows))
  ([ks rows]
   (when (seq rows)
     (let [table (cons (map str ks) (for [row rows] (map #(str (get row %)) ks)))
           widths (apply map (fn [& column] (apply max (map count column))) table)
           line (fn [separator cells] (str "|" (apply str (interpose separator cells)) "|"))
           cells (fn [texts] (line "|" (map #(format (str " %" %1 "s ") %2) widths texts)))]
       (newline)
       (println (cells (first table)))
       (println (line "+" (map #(.repeat "-" (+ % 2)) widths)))
       (run! (comp println cells) (rest table))))))
