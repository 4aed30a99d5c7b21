import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { termPairs } from '../../testing/queries';
import { stepperIn } from '../../testing/stepping';
import { Kind } from '../../trace/events';
import { ask } from '../questions';
import { plainText } from '../sentence';

/** The last unification of a query over x, y and z. */
async function lastUnification(goals: string) {
  const stepper = await stepperIn('search', `(run* [x y z] ${goals})`);
  const { trace } = stepper;
  const unifies = [Kind.Unify, Kind.Clash] as number[];
  const model = ask(
    trace,
    'unification',
    stepper.stops().findLast(({ step }) => unifies.includes(trace.events.kind(step)))!,
  )!;
  const rows = model.pairs.map(({ depth, texts, verdict }) => `${' '.repeat(depth)}${texts.join(' ~ ')}: ${verdict}`);
  return { ...model, rows, why: plainText(model.whyFailed), value: trace.forms[0].value };
}

describe('Unification', () => {
  it('goes pair by pair up to the clash', async () => {
    const { rows, why, made } = await lastUnification('(== [x [y x] z] [1 [2 3] 4])');
    expect(rows).toEqual([
      '[x [y x] z] ~ [1 [2 3] 4]: opened',
      ' x ~ 1: bound',
      ' [y 1] ~ [2 3]: opened',
      '  y ~ 2: bound',
      '  1 ~ 3: clash',
      ' z ~ 4: skipped',
    ]);
    expect(why).toBe('x would have to be both 1 and 3.');
    expect(made.map(({ text }) => text)).toEqual(['x = 1', 'y = 2']);
  });

  it("sets a pair's tail beside the rest of a list", async () => {
    const { rows } = await lastUnification('(conso x y [1 2 3])');
    expect(rows).toEqual(['(x . y) ~ [1 2 3]: opened', ' x ~ 1: bound', ' y ~ (2 3): bound']);
  });

  it('follows a chain of variables to the steps that bound them', async () => {
    const { pairs, followed, why } = await lastUnification('(== x y) (== y :a) (== x :b)');
    expect(pairs[0].sides[0]).toMatchObject({ via: ['x', 'y'], label: ':a' });
    expect(followed.map(({ text }) => text)).toEqual(['x = y', 'y = :a']);
    expect(why).toMatch(/^x has been :a since step \d+, so it cannot be :b\.$/);
  });

  it.each([
    ['(== x [1 x])', 'x cannot be [1 x], which has x itself inside it.'],
    ['(== [x] [1 2])', '[x] and [1 2] cannot have the same length.'],
    ['(conso x y [])', '(x . y) and [] cannot have the same length.'],
    ['(== {:a x} {:b 1})', '{:a x} and {:b 1} do not have the same keys.'],
    ['(== (vec (range 100)) (conj (vec (range 99)) :end))', 'Further in, 99 cannot be :end.'],
  ])('explains why %s fails', async (goal, why) => {
    expect((await lastUnification(goal)).why).toEqual(why);
  });

  it('retraces what the engine did, whatever the terms', async () => {
    const property = fc.asyncProperty(termPairs, termPairs, async ([a, b], [c, d]) => {
      const { pairs, made, value } = await lastUnification(`(== ${a} ${b}) (== ${c} ${d})`);
      const count = (wanted: string) => pairs.filter(({ verdict }) => verdict === wanted).length;
      expect([count('bound'), count('clash')]).toEqual([made.length, value === '()' ? 1 : 0]);
    });
    await fc.assert(property, { seed: 3, numRuns: 200 });
  });
});
