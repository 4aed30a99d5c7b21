import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { chromeTraceOf } from '../export/chrome-trace';
import { excerpt } from '../export/excerpt';
import type { Recording } from '../export/recording';
import type { Motion } from '../insight/navigation';
import { ask } from '../insight/questions';
import { laterWindow, missingRanges } from '../insight/recorded';
import { plainText } from '../insight/sentence';
import { record, reopened } from '../testing/recordings';
import { Lab } from './lab';
import { traceAround } from './later-window';

const CAPACITY = 1000;

const REWRITING = `theory Loop imports Main begin
  axiomatization where there: "f x = g x" and again: "g x = f x"
  lemma "f a = b" by (simp only: there again)
end`;

const PROGRAMS = [
  ['an endless search', 'search', 'a.clj', '(run* [a b c] (appendo a b c) (membero 1 a) (membero 2 b) (== a b) fail)'],
  [
    'a search with constraints',
    'search',
    'a.scm',
    `(define (ups n q) (conde ((== q n)) ((=/= q n) (ups (+ n 1) q)))) (run 200 (p q) (ups 0 p) (ups 0 q)) 'end`,
  ],
  [
    'nested loops with an atom',
    'calls',
    'a.clj',
    `(def total (atom 0))
     (defn add [n] (loop [k n] (when (pos? k) (swap! total + k) (recur (dec k)))))
     (loop [round 0] (let [size (* 10 round)] (add size)) (recur (inc round)))`,
  ],
  [
    'deep recursion and tail calls',
    'calls',
    'a.scm',
    `(define (spin n) (if (= n 0) 0 (spin (- n 1))))
     (define (down n) (let ((left (spin 30))) (if (= n 0) left (+ 1 (down (- n 1))))))
     (down 100)`,
  ],
  [
    'macros that a loop expands',
    'macros',
    'a.clj',
    "(defmacro twice [x] (list 'do x x)) (dotimes [n 9000] (macroexpand-1 (list 'twice n)))",
  ],
  ['endless rewriting', 'rewrites', 'a.thy', REWRITING],
] as const;

async function windowed(recording: Recording, step: number) {
  const cut = await record(recording.program, { capacity: CAPACITY, maxSteps: recording.maxSteps });
  return { ...cut, trace: await traceAround(new Lab(cut, () => {}), step, 10 * CAPACITY) };
}

const QUESTIONS = {
  search: ['moment', 'branchAt', 'storeAt', 'unification', 'line'],
  calls: ['moment', 'callState'],
  macros: ['moment'],
  rewrites: ['moment'],
} as const;

/** The count of a value's changes and the list of a call's expressions cover the recorded steps only. */
const withoutCounts = (model: unknown) =>
  JSON.stringify(model, (key, value: unknown) => (['changes', 'expressions'].includes(key) ? undefined : value));

describe.each(PROGRAMS)('a later window of %s', (_, topic, fileName, source) => {
  test('tells its steps as the whole trace does', async () => {
    // A rewrite costs the budget of many steps.
    const whole = await record({ source, fileName }, { maxSteps: topic === 'rewrites' ? 300_000 : 20_000 });
    const form = whole.trace.forms.find(({ firstStep, lastStep }) => lastStep - firstStep > 5 * CAPACITY)!;
    const steps = fc.integer({ min: form.firstStep + 3 * CAPACITY, max: 10 * CAPACITY });
    const property = fc.asyncProperty(steps, async (target) => {
      const later = await windowed(whole, target);
      const { first, last } = laterWindow(later.trace, form)!;
      expect(first <= target && target <= last).toBe(true);
      const stored = (await reopened(later)).trace;
      for (let step = target - 40; step < Math.min(target + 40, last - CAPACITY / 4); step += 3) {
        for (const question of QUESTIONS[topic]) {
          const [expected, ...others] = [whole.trace, later.trace, stored].map((trace) =>
            withoutCounts(ask(trace, question, { step, topic, opened: [] })),
          );
          expect(others, `${question} at ${step}`).toEqual([expected, expected]);
        }
      }
    });
    await fc.assert(property, { seed: 6, numRuns: 3 });
  });
});

const BUSY = '(dotimes [_ 3000] nil)';
const SEQUENCES = [
  ['a filter that nothing passes', 'a.clj', '(first (filter neg? (map inc (range))))'],
  ['chunks', 'a.clj', '(defn half [n] (quot n 2)) (reduce + (filter odd? (map half (range 100000))))'],
  [
    'a pipeline that is made in the gap',
    'a.clj',
    `(do ${BUSY} (let [xs (map dec (iterate inc 0))] (count (remove odd? xs))))`,
  ],
  ['one cell that spans the window', 'a.clj', '(first (for [x (range 100000) :when (neg? x)] x))'],
  ['mapcat', 'a.clj', `(do ${BUSY} (count (mapcat (fn [n] [n (- n)]) (range))))`],
  [
    'a sieve',
    'a.clj',
    `(defn sieve [s] (lazy-seq (cons (first s) (sieve (remove #(zero? (mod % (first s))) (rest s))))))
     (count (sieve (iterate inc 2)))`,
  ],
  [
    'a for that calls itself',
    'a.clj',
    `(defn paths [n] (if (zero? n) [[]] (for [turn '(0 1 2) more (paths (dec n))] (cons turn more)))) (count (paths 9))`,
  ],
  [
    'streams',
    'a.scm',
    `(define (from n) (cons n (delay (from (+ n 1))))) (let walk ((s (from 0))) (walk (force (cdr s))))`,
  ],
] as const;

test.each(SEQUENCES)('a later window shows the laziness of %s', async (_, fileName, source) => {
  const whole = await record({ source, fileName }, { maxSteps: 20_000 });
  const later = await windowed(whole, 12_000);
  const stored = await reopened(later);
  const seenAt = ({ trace }: Recording, step: number) => {
    const { rows, chain } = ask(trace, 'pipeline', { step, columns: 160 })!;
    const { sentence } = ask(trace, 'moment', { step, topic: 'laziness', opened: [] });
    const busy = rows.filter((row) => row.isBusy);
    const cells = busy.slice(0, 1).flatMap((row) => (row.role === 'sequence' ? row.strip.cells : []));
    return {
      sentence: plainText(sentence).replace(/(item [\d,]+|the first item) of/, 'the next item of'),
      chain: chain.map(({ code, step }) => [code, step]),
      busy: busy.map(({ label, name }) => [label, name]),
      now: cells.filter(({ time }) => time === 'now').map(({ full, isDropped }) => [full, isDropped]),
    };
  };
  for (let step = 12_000; step < 12_060; step++) {
    const expected = seenAt(whole, step);
    expect([seenAt(later, step), seenAt(stored, step)], `at ${step}`).toEqual([expected, expected]);
  }
});

test.each([
  '(count (iterate inc 0))',
  '(first (filter neg? (range)))',
  '(into #{} (range))',
  '(loop [n 1N] (recur (* n 3)))',
])('a repeat of %s stops at the same step, however often it pauses', async (endless) => {
  const whole = await record(`${endless} (inc 1)`, { maxSteps: 60_000 });
  const lab = new Lab(whole, () => {});
  // A clock that leaps ahead makes each slice end at once.
  const clock = vi.spyOn(performance, 'now');
  clock.mockImplementation(() => 1000 * clock.mock.calls.length);
  const { results } = await lab.repeat({ record: true }, () => false).finally(() => clock.mockRestore());
  expect(results.map(({ lastStep }) => lastStep)).toEqual(whole.trace.forms.map(({ lastStep }) => lastStep));
});

describe('exports of a later window', () => {
  const source = '(defn spin [n] (inc n)) (loop [n 0] (recur (spin n)))';
  const range = { first: 10_000, last: 10_100 };

  test('keep a range of its steps', async () => {
    const whole = await record(source);
    const part = await reopened(excerpt(await windowed(whole, range.first), range));
    const cursor = { step: range.first + 50, topic: 'calls', opened: [] } as const;
    expect(ask(part.trace, 'moment', cursor)).toEqual(ask(whole.trace, 'moment', cursor));
    expect(part.trace.events.kind(range.last + 1)).toBe(0);
  });

  test('have its calls in a Chrome trace', async () => {
    const whole = await record(source);
    const later = await windowed(whole, range.first);
    expect(chromeTraceOf({ ...later, range })).toEqual(chromeTraceOf({ ...whole, range }));
  });
});

test('stepping stops at the edge of what is missing, from either side', async () => {
  const { trace } = await windowed(await record('(loop [n 0] (recur (inc n)))'), 10_000);
  const [before, after] = missingRanges(trace, trace.forms[0]);
  const move = (step: number, motion: Motion) =>
    ask(trace, 'move', { step, motion, entersGaps: true, topic: 'calls', opened: [] });
  expect(move(before.first - 1, 'next')).toBe(before.first);
  expect(move(before.last + 1, 'previous')).toBe(before.last);
  expect(move(after.first - 1, 'next')).toBe(after.first);
  expect(move(5000, 'nearest')).toBe(5000);
});
