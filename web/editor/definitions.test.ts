import { expect, it } from 'vitest';
import { definitionsIn } from './definitions';

it.each([
  ['(defn ^:private twice\n  "Doubles\n  x."\n  [x]\n  (* 2 x))', 'twice', '(twice x)', 'Doubles x.'],
  [';; A pair\n;; of things.\n(l/defne pairo [a b])', 'pairo', '(pairo a b)', 'A pair of things.'],
  ['(define (add a . more) 0)', 'add', '(add a . more)', undefined],
  ['(def primes [2 3 5])', 'primes', 'primes', undefined],
  ['(def greeting "hello")', 'greeting', 'greeting', undefined],
])('reads %j', (source, name, usage, meaning) => {
  expect(definitionsIn(source)).toEqual([{ name, usage, meaning }]);
});
