import { expect, it } from 'vitest';
import { run } from '../../../testing/programs';

it.each([
  ['(run* [q] (conde [(== q [1 2])] [(nevero)]))', '([1 2] …'],
  ['(filter #(< % 3) (iterate inc 0))', '(0 1 2 …'],
  ['(cons (map print [1]) (filter neg? (range)))', '(( …'],
])('shows all that a stopped %s had computed, and computes no more', async (form, partial) => {
  const results = await run(`(defn nevero [] (fresh [] (nevero))) ${form}`, { maxSteps: 5000 });
  expect(results[1]).toMatchObject({ stopped: 'steps', partial, out: '' });
});
