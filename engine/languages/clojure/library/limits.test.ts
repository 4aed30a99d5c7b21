import { expect, it } from 'vitest';
import { valueOf } from '../../../testing/programs';

it.each([
  '(loop [n 2N] (recur (* n n)))',
  '(.pow (biginteger 10) 2000000000)',
  '(.shiftLeft BigInteger/ONE 2000000000)',
  '(+ 1M 1e999999999M)',
  '(loop [s "a"] (recur (str s s)))',
  '(.repeat "abc" 2000000000)',
  '(let [b (StringBuilder. "a")] (while true (.append b b)))',
  '(loop [s "a"] (recur (clojure.string/replace s "a" "aaaaaaaa")))',
  '(clojure.string/join (range))',
  '(format "%2000000000d" 1)',
  '(long-array 2000000000)',
  '(make-array Long/TYPE 100000 100000)',
  '(pprint (range))',
  '(clojure.pprint/cl-format nil "~2000000000%")',
])('stops %s at a limit', async (program) => {
  expect(await valueOf(program, { maxSteps: 100_000 })).toMatch(/^stopped: /);
});
