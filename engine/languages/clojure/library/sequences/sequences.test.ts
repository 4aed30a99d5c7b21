import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { run, valueOf } from '../../../../testing/programs';

describe('endless or huge input ends at a limit', () => {
  it.each([
    '(count (range))',
    '(count ones)',
    '(vec (repeat 1))',
    '(vec (range 10000000000))',
    '(set (range 5000000))',
    '(reduce + (cycle [1 2]))',
    '(apply + ones)',
    '(= ones (cons 1 ones))',
    '(hash ones)',
    '(first (filter neg? ones))',
    '(first (mapcat (constantly []) ones))',
    '(first (drop-while pos? ones))',
    '(first (partition 1e12 ones))',
    '(second (dedupe ones))',
    '(into [] (remove pos?) (iterate inc 1))',
  ])('%s', async (form) => {
    const source = `(def ones (lazy-seq (cons 1 ones))) ${form}`;
    expect(await valueOf(source, { maxSteps: 20_000 })).toMatch(/^stopped: /);
  });
});

const SAMPLES = { seed: 1, numRuns: 40 };
const numbers = fc.array(fc.nat(9), { maxLength: 90, size: 'max' });

async function valuesOf(forms: string[]): Promise<unknown[]> {
  return (await run(forms.join('\n'))).map(({ value }) => value);
}

it('sorts stably by key, whether the items are few or many', async () => {
  const samples = fc.sample(numbers, SAMPLES);
  const forms = samples.map((keys) => `(mapv first (sort-by second (map-indexed vector [${keys}])))`);
  const orders = samples.map((keys) => [...keys.keys()].sort((left, right) => keys[left] - keys[right]));
  expect(await valuesOf(forms)).toEqual(orders.map((order) => `[${order.join(' ')}]`));
});

it('gives the same items through a lazy pipeline as through its transducers', async () => {
  const stage = fc.constantFrom(
    ...['map inc', 'filter odd?', 'take 40', 'drop 3', 'take-nth 2', 'distinct', 'dedupe', 'interpose 0'],
    ...['mapcat range', 'map-indexed +', 'drop-while even?', 'take-while #(< % 9)', 'keep {1 2, 2 3, 3 1}'],
  );
  const forms = fc.sample(fc.tuple(numbers, fc.array(stage, { maxLength: 4 })), SAMPLES).map(([items, stages]) => {
    const calls = stages.map((call) => `(${call})`).join(' ');
    return `(let [xs [${items}] xf (comp ${calls})] (= (->> xs ${calls}) (into [] xf xs) (sequence xf xs)))`;
  });
  expect(await valuesOf(forms)).toEqual(forms.map(() => 'true'));
});
