;; Casts, overflow, decimals and Java's number classes at their edges.
(int "a")
(long "a")
[(long \a) (char 97.5) (short 1.9) (byte -128) (int 1/2) (int 2.5M) (long 5N)]
(double \a)
(int nil)
(short 70000)
(float 1e40)
(char 70000)
(long 100000000000000000000N)
(bigint ##NaN)
(bigdec "x")
[(bigint 1e30) (bigdec 1e10) (bigdec 1.0) (bigdec "1.50") (bigdec 1e-7) (bigint 7/2) (biginteger "99999999999999999999")]
[(rationalize 1e20) (rationalize 1.5M) (rationalize 2.0M) (rationalize 0.1) (rationalize (/ 1.0 3))]
(bit-and 1N 1)
(even? nil)
[(even? 10N) (odd? 9007199254740993) (even? -4) (odd? (biginteger 3))]
(parse-long nil)
[(parse-double " 1d ") (parse-double ".5") (parse-double "1.") (parse-double "-Infinity") (parse-double "") (parse-long "9223372036854775808") (parse-long "")]
[2e23 1e23 (Math/pow 2 62) (Math/pow 2 60) (Math/pow 2 -44) 2e-3 123456789012345678.0 -0.0 100.0 1e7]
[(float 1e10) (float 0.001) (float 1e-5) (float 16777217) (+ (float 0.1) 1) (str (float 2.5)) (= (float 0.5) 0.5)]
(let [f (fn [a b] (/ a b))] (f 1.0 0))
(let [f (fn [a b] (/ a b))] (f 1.0 0.0))
(let [f (fn [a b] (/ (double a) b))] (f 1 0))
(let [x 1.5 y (* x 2)] (/ y 0))
(let [f (fn [a] (/ (Math/sqrt a) 0))] (f 4))
(let [f (fn [^double a b] (/ a b))] (f 4.0 0))
(defn average [xs] (/ (reduce + xs) (count xs)))
(average [])
[(average [1.5 2]) (average [1 2]) (float (average [1 2 2])) (double (average [1 2 2]))]
(/ (reduce + 0.0 []) 0)
(map / [1 2.0] [2 4])
[(+ nil) (* 2) (- 0.0) (- 0) (< "a") (max :a) (== :a)]
(+ "a")
(-)
(max)
(< 2 1 "a")
[(quot 7N 2) (rem 7N 2) (mod -7N 2) (quot 7.0 2) (mod -7.0 -2) (rem -7.5 2) (quot 7/2 1/3) (rem 7/2 1/3) (mod 0.0 5)]
[(quot 7.5M 2) (rem 7.5M 2) (mod -7.5M 2) (quot 100M 0.5M) (rem 10M 3M) (quot 1.25M 0.5M)]
(quot ##Inf 2)
[(quot Long/MIN_VALUE -1) (/ Long/MAX_VALUE 2) (- Long/MAX_VALUE) (rem Long/MAX_VALUE 10) (mod Long/MIN_VALUE 7)]
[(* 1N Long/MAX_VALUE 2) (+' 1 2) (*' 2 2.5) (dec' Long/MIN_VALUE) (- (*' Long/MAX_VALUE 2) Long/MAX_VALUE) (class (-' 5 3))]
[(/ 10M 4) (/ 1.00M 4) (/ 100M 0.1M) (* 1.10M 1.10M) (+ 1M 1/4) (- 0.30M 0.1M) (/ 0M 5) (inc 1.5M) (- 1.5M)]
(/ 1M 0)
(+ 1M 1/3)
[(with-precision 3 (/ 1M 3)) (with-precision 2 (* 1.55M 1)) (with-precision 2 :rounding FLOOR (/ 20M 3)) (with-precision 4 (/ 100000M 3)) (with-precision 10 (/ 1M 4)) (with-precision 2 (+ 99.9M 0))]
[(.setScale 1.255M 2 java.math.RoundingMode/HALF_UP) (.setScale 2.5M 0 BigDecimal/ROUND_HALF_EVEN) (.setScale 1M 2) (.scale 1.50M) (.precision 12.50M) (.stripTrailingZeros 100.0M) (.toPlainString 1e3M)]
(.setScale 1.25M 1)
[(.divide 10M 3M 2 java.math.RoundingMode/DOWN) (.round 3.14159M (java.math.MathContext. 3)) (.pow 1.1M 2) (.movePointLeft 5M 2) (.movePointRight 1.5M 3) (.abs -1.5M) (.doubleValue 1.5M) (.intValue 7.9M)]
[(BigDecimal. "1.10") (BigDecimal. 0.1) (BigDecimal. 5) (BigDecimal/valueOf 0.1) (BigDecimal/valueOf 123 2) (.compareTo 1.0M 1.00M)]
[(.pow (biginteger 2) 100) (.modPow (biginteger 4) (biginteger 13) (biginteger 497)) (.gcd (biginteger 12) (biginteger 18)) (.sqrt (biginteger 99)) (.modInverse (biginteger 3) (biginteger 11)) (.bitLength (biginteger 255))]
[(filter #(.isProbablePrime (BigInteger/valueOf %) 10) (range 50)) (.nextProbablePrime (biginteger 1e15)) (.isProbablePrime (BigInteger. "170141183460469231731687303715884105727") 5)]
[(BigInteger. "ff" 16) (.toString (biginteger 255) 2) (+ (biginteger 1) 1) (.add BigInteger/ONE BigInteger/TEN) (.shiftLeft BigInteger/ONE 70) (.toBigInteger 5N)]
(BigInteger. "x")
(.pow (biginteger 2) -1)
(Math/abs 1/2)
(Math/round 1/2)
(Math/round 3)
(Math/max 1 2.0)
(Math/sqrt nil)
(Math/sqrt "4")
(Math/floorDiv 1 0)
[(Math/sqrt 1/4) (Math/pow 2 0.5) (Math/pow 10 -2) (Math/pow 10 15) (Math/pow 1.05 10) (Math/pow -8 1/3) (Math/cbrt 1000) (Math/exp 1) (Math/log 10) (Math/log10 2)]
[(Math/sin Math/PI) (Math/cos 1) (Math/tan (/ Math/PI 4)) (Math/atan2 1 1) (Math/toRadians 30) (Math/sin (Math/toRadians 30)) (Math/acos 0.5) (Math/tanh 0.5) (Math/hypot 1 1)]
(for [n (range -5 24)] (Math/pow 10 n))
(for [n (range 1 40 3)] [(Math/pow 3 n) (Math/pow 1.1 n) (Math/pow n 2.5) (Math/pow 0.5 n)])
(for [n (range 1 30 2)] [(Math/log n) (Math/exp n) (Math/sin n) (Math/cos n) (Math/log10 n) (Math/hypot n 3)])
[(Math/round -0.4) (Math/round 1e30) (Math/rint 3.5) (Math/rint -0.5) (Math/ceil 3) (Math/floor -0.1) (Math/max 1 2) (Math/min 0.0 -0.0) (Math/floorDiv -7 2) (Math/ulp 1.0) (Math/nextUp 1.0) (Math/IEEEremainder 7 2) (Math/copySign 3.0 -0.0)]
(Integer/parseInt nil)
(Integer/parseInt "z" 2)
(Integer/parseInt \1)
(Integer/parseInt "1.5")
(Double/parseDouble "")
(Double/parseDouble nil)
(Integer. 1.5)
[(Integer. "12") (Integer. 3) (Long. "-4") (Double. "2.5") (Integer/valueOf "7") (Long/valueOf 7) (Float/parseFloat "0.1") (Double/valueOf "1") (Boolean/parseBoolean "TRUE") (Boolean/valueOf "no")]
[(Integer/toBinaryString -2) (Long/toHexString -1) (Integer/toOctalString 8) (Integer/toString -255 16) (Integer/toString 5) (Long/bitCount -1) (Integer/highestOneBit 100) (Long/numberOfTrailingZeros 8) (Integer/numberOfLeadingZeros 1) (Integer/signum -5) (Long/compare 1 2) (Double/compare 0.0 -0.0)]
[Byte/MAX_VALUE Short/MIN_VALUE Float/MAX_VALUE Float/MIN_VALUE Double/POSITIVE_INFINITY Long/SIZE (Double/isInfinite 1.0) (.isNaN ##NaN) (Double/toString 1e-5) (.intValue 3.9) (.doubleValue 1/4) (.longValue 5N)]
[(unchecked-add 1.5 1) (unchecked-inc Long/MAX_VALUE) (unchecked-add-int Integer/MAX_VALUE 1) (unchecked-multiply-int 65536 65536) (unchecked-long 1e30) (unchecked-int 1e30) (unchecked-char 65601) (unchecked-short 70000) (unchecked-divide-int 7 2)]
[(bit-and -1 0xFFFFFFFF) (bit-or 1 2 4) (bit-xor Long/MIN_VALUE -1) (bit-shift-left -1 62) (bit-shift-right Long/MIN_VALUE 63) (bit-shift-left 1 -1) (bit-test -1 63) (bit-not Long/MAX_VALUE)]
[0x1F 017 2r101 36rZz -0x10 1N 0xFFN 4/2 -6/4 1e3 1.e2 1.5e-3M +5 9223372036854775808 1E+3M]
[(hash 1.5M) (hash 1.50M) (hash 100000000000000000000N) (hash -1/3) (hash 0.0) (hash -0.0) (hash 9007199254740993) (hash (float 1.5)) (hash 0M)]
[#{1 2.5 1/2 3N 4M} (sort [3 1.5 1/2 2N 0.25M]) (distinct [1 1N 1.0 1M]) (max 1/2 0.5) (min 1N 1)]
(let [r (java.util.Random. 42)] [(.nextInt r 10) (.nextInt r 16) (.nextInt r) (.nextLong r) (.nextDouble r) (.nextBoolean r) (.nextFloat r) (.nextGaussian r) (.nextGaussian r)])
[(rand-int 0) (rand-int 1) (<= 0 (rand) 1) (< (rand 5) 5) (double? (Math/random)) (int? (System/currentTimeMillis)) (int? (System/nanoTime))]
(defn round-to [places x] (let [k (Math/pow 10 places)] (/ (Math/round (* x k)) k)))
[(round-to 2 3.14159) (round-to 0 2.5) (round-to 3 1/3)]
(defn digits [n] (if (< n 10) [n] (conj (digits (quot n 10)) (rem n 10))))
[(digits 90210) (reduce + (digits (reduce *' (repeat 100 2))))]
(nth (map first (iterate (fn [[a b]] [b (+' a b)]) [0 1])) 100)
(nth (map first (iterate (fn [[a b]] [b (+ a b)]) [0 1])) 100)
(reduce + (map #(/ 1 %) (range 1 30)))
(double (reduce + (map #(/ 1 %) (range 1 60))))
(take 6 (iterate #(/ (+ % (/ 2 %)) 2) 1.0))
(map (fn [c] (+ 32 (* c 9/5))) [0 37 100 -40 36.6])
(try (* Long/MAX_VALUE 2) (catch ArithmeticException e (ex-message e)))
(try (Long/parseLong "12x") (catch NumberFormatException e (ex-message e)))
