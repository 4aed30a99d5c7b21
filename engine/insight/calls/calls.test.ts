import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { Program } from '../../session';
import { stepperIn, type Stepper } from '../../testing/stepping';
import type { ShownValue } from '../inspection';
import { ask } from '../questions';

const FACT = '(defn fact [n]\n (if (zero? n)\n 1\n (* n (fact (dec n)))))\n';
const scheme = (source: string): Program => ({ source, language: 'scheme' });
const calls = (program: string | Program) => stepperIn('calls', program);
const stateOf = (stepper: Stepper, chosen?: number) => ask(stepper.trace, 'callState', { ...stepper.here, chosen });
const named = (entries: readonly { name: string; value: ShownValue }[]) =>
  entries.map(({ name, value }) => `${name} = ${value.text}`);

function wholeForm({ trace, opened }: Stepper) {
  return { ...ask(trace, 'overview', undefined).at(-1)!.recorded, opened };
}

function barsOf(stepper: Stepper, columns = 400) {
  return ask(stepper.trace, 'flame', { ...wholeForm(stepper), columns, topDepth: 0, rows: 10 });
}

describe('sentences', () => {
  it('follow a recursion down and up', async () => {
    expect((await calls(`${FACT}(fact 1)`)).story()).toEqual([
      'fact is called with n = 1.',
      '(zero? 1) gives false.',
      'The test (zero? n) is false.',
      '(dec 1) gives 0.',
      'fact calls itself with n = 0. 1 call is now waiting for a result.',
      '(zero? 0) gives true.',
      'The test (zero? n) is true.',
      '(fact 0) returns 1, which * was waiting for.',
      '(* 1 1) gives 1.',
      '(fact 1) returns 1.',
    ]);
  });

  it.each<[string | Program, string]>([
    ['(let [x ()] (if x 1 2))', 'The test x gives (), which counts as true.'],
    ['(def s #{}) (conj s 1)', '(conj #{} 1) gives #{1}. s itself stays as it was.'],
    ['(def a (atom 0)) (swap! a inc)', 'a changes from 0 to 1.'],
    ['(loop [i 0] (when (< i 1) (recur (inc i))))', 'The loop goes round again with i = 1.'],
    ['(defn f [a b]) (mapv f [[1 2]])', '(f [1 2]) fails: the function gets 1 argument, and it takes 2.'],
    ['(1 2 3)', '(1 2 3) fails: 1 stands first in the parentheses, but is not a function.'],
    ['(first (filter odd?))', '(filter odd?) gives ‹transducer from filter›.'],
    ['(defprotocol P (f [x]))\n(f (reify P (f [x] 1)))', 'f chooses its method on line 2'],
    ['(try (/ 1 0) (catch Exception e 0))', 'is caught here'],
    [scheme('(+ 1 (call/cc (lambda (k) (* 2 (k 5)))))'), '(continuation 5) does not return'],
    [scheme('(define p (list 1 2)) (set-car! p 9)'), 'Inside p, 1 gives way to 9. It is now (9 2).'],
  ])('explain %j', async (program, words) => {
    expect((await calls(program)).story().join('\n')).toContain(words);
  });
});

describe('the stack and the locals', () => {
  it('list the waiting calls, and the locals of the chosen one', async () => {
    const stepper = (await calls(`${FACT}(fact 2)`)).until('n = 0');
    const { stack, locals } = stateOf(stepper);
    expect(stack.map(({ text }) => text)).toEqual(['(fact 0)', '(fact 1)', '(fact 2)', 'the top-level form']);
    expect(named(locals)).toEqual(['n = 0']);
    expect(named(stateOf(stepper, stack[2].step).locals)).toEqual(['n = 2']);
  });

  it('hold rest parameters, what a closure remembers, and the latest round of a loop', async () => {
    const source = '(defn make [k] (fn [x & more] (loop [i 0] (when (< i k) (recur (inc i)))))) ((make 3) :a :b :c)';
    const stepper = (await calls(source)).until('i = 2');
    expect(named(stateOf(stepper).locals)).toEqual(['k = 3', 'x = :a', 'more = (:b :c)', 'i = 2']);
  });

  it('give each expression of a frame its value', async () => {
    const { expressions } = stateOf((await calls(`${FACT}(fact 3)`)).until('n = 3'));
    expect(expressions.map(({ source, applied, value }) => [source, applied, value])).toEqual([
      ['(zero? n)', '(zero? 3)', 'false'],
      ['(dec n)', '(dec 3)', '2'],
      ['(fact (dec n))', '(fact 2)', '2'],
      ['(* n (fact (dec n)))', '(* 3 2)', '6'],
    ]);
  });

  it('show state as it was at the step', async () => {
    const stepper = (await calls('(def a (atom 0)) (dotimes [_ 3] (swap! a inc))')).until('from 1 to 2');
    expect(stateOf(stepper).state).toMatchObject([{ name: 'a', value: { text: '#atom[2]' }, changes: 2 }]);
  });

  it('fold a deep stack', async () => {
    const stepper = await calls(scheme('(define (f n) (if (= n 0) (car n) (+ 1 (f (- n 1))))) (f 20000)'));
    stepper.move('next-failure');
    const { stack, foldedFrames } = stateOf(stepper);
    expect(stack[0].text).toBe('(car 0)');
    expect(stack.length + foldedFrames).toBe(20003);
  });
});

describe('tail calls', () => {
  const TOTAL = scheme('(define (total n sum) (if (= n 0) sum (total (- n 1) (+ sum n)))) (+ 1 (total 3 0))');

  it('stand side by side, and keep the stack flat', async () => {
    const stepper = await calls(TOTAL);
    const own = barsOf(stepper).filter(({ role }) => role === 'user');
    expect(own.map(({ depth, isTailCall }) => [depth, isTailCall])).toEqual([
      [1, false],
      [1, true],
      [1, true],
      [1, true],
    ]);
    expect(ask(stepper.trace, 'stackDepths', { ...wholeForm(stepper), bins: 10 }).deepest).toBe(1);
  });

  it('are stepped over as one call, both ways', async () => {
    const stepper = (await calls(TOTAL)).until('total is called');
    stepper.move('over');
    expect(stepper.sentence).toContain('(total 0 6) returns 6');
    stepper.move('back-over');
    expect(stepper.sentence).toBe('total is called with n = 3 and sum = 0.');
  });
});

it('steps out of a call, both ways', async () => {
  const stepper = (await calls(`${FACT}(fact 3)`)).until('(dec 2)');
  const start = stepper.step;
  stepper.move('out');
  expect(stepper.sentence).toContain('(fact 2) returns 2');
  stepper.step = start;
  stepper.move('back-out');
  expect(stepper.sentence).toContain('with n = 2');
});

it('accounts for every call in a few bars that never overlap, at any width', async () => {
  const stepper = await calls('(defn fib [n] (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2))))) (fib 9)');
  const total = barsOf(stepper, 1e5).length;
  fc.assert(
    fc.property(fc.integer({ min: 20, max: 200 }), (columns) => {
      const bars = barsOf(stepper, columns);
      expect(bars.reduce((sum, { count }) => sum + count, 0)).toBe(total);
      expect(bars.length).toBeLessThanOrEqual(10 * columns);
      bars
        .slice(1)
        .forEach((bar, index) => expect(bar.depth > bars[index].depth || bar.first > bars[index].last).toBe(true));
    }),
    { seed: 1, numRuns: 25 },
  );
});

describe('breakpoints', () => {
  async function stops(source: string, line: number): Promise<string[][]> {
    const stepper = await calls(source);
    const offsets = [source.split('\n', line).join('\n').length];
    return ([1, -1] as const).map((direction) => {
      const sentences = [];
      stepper.step = direction === 1 ? 1 : stepper.trace.forms.at(-1)!.lastStep;
      for (;;) {
        const step = ask(stepper.trace, 'nextBreak', { ...stepper.here, file: 'program', offsets, direction });
        if (step === undefined) return sentences;
        stepper.step = step;
        sentences.push(stepper.sentence);
      }
    });
  }

  it('stop once at each visit of a line, across forms and both ways', async () => {
    const [forwards, backwards] = await stops(`${FACT}(fact 1)\n(fact 2)`, 4);
    expect(forwards).toEqual(['(dec 1) gives 0.', '(dec 2) gives 1.', '(dec 1) gives 0.']);
    expect(backwards).toEqual(forwards.toReversed());
  });

  it('stop at each call of a function that begins on the line', async () => {
    const [forwards] = await stops(`${FACT}(fact 1)`, 1);
    expect(forwards.map((sentence) => /n = \d/.exec(sentence)?.[0])).toEqual(['n = 1', 'n = 0']);
  });
});

it('opens nested data level by level, and realizes nothing', async () => {
  const stepper = (await calls('(let [m {:xs (map inc (range))}] (second (:xs m)))')).until('m is now');
  const open = ({ path }: ShownValue) => ask(stepper.trace, 'inspect', { path: path!, step: stepper.step, count: 5 });
  const [{ value }] = stateOf(stepper).locals;
  expect(open(value).entries).toEqual([{ key: ':xs', value: { text: '‹lazy sequence›' } }]);
  stepper.move('last');
  const inner = open(open(value).entries[0].value);
  expect([inner.entries.map((entry) => entry.value.text), inner.rest]).toEqual([['1', '2'], 'unrealized']);
});

it('finds the step that printed a character', async () => {
  const stepper = await calls('(doseq [word ["one" "two"]] (print word))');
  stepper.step = ask(stepper.trace, 'stepOfOutput', { step: stepper.step, offset: 3 })!;
  expect(stepper.sentence).toContain('two');
});

describe('in Racket', () => {
  const racket = (source: string) => calls({ source: `#lang racket\n${source}`, language: 'racket' });

  it("gives a library's tail call the line of the user's call", async () => {
    const stepper = (await racket('(stream->list (stream-map (lambda (x) (* x x)) (stream 1)))')).until('x = 1');
    expect(new Set(stateOf(stepper).stack.map(({ line }) => line))).toEqual(new Set([2]));
  });

  it('shows what parameterize does to a parameter', async () => {
    const stepper = await racket('(define rate (make-parameter 1)) (parameterize ([rate 10]) (rate))');
    expect(named(stateOf(stepper.until('rate changes from 1 to 10')).state)).toEqual(['rate = 10']);
    expect(named(stateOf(stepper.until('rate changes from 10 to 1')).state)).toEqual(['rate = 1']);
  });
});
