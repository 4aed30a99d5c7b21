import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { Program } from '../../session';
import { traceOf } from '../../testing/programs';
import { plainText } from '../sentence';
import { compare } from './model';

const scheme = (source: string, order?: string): Program => ({ source, language: 'scheme', order });

/** Compares the last form of the first program, as plain text. */
async function compared(program: Program | string, otherProgram: Program | string) {
  const [trace, other] = [await traceOf(program, { maxSteps: 5000 }), await traceOf(otherProgram, { maxSteps: 5000 })];
  const comparison = compare(trace, trace.forms.length - 1, other);
  const { common, next = [] } = comparison?.parting ?? {};
  return { ...comparison, common: common && plainText(common), next: next.map(plainText) };
}

const TEACUP = `;; search: trs1
  (define (teacupo x) (conde ((== 'tea x)) ((== 'cup x))))
  (run* (r) (fresh (x y) (conde ((teacupo x) (== #t y)) ((== #f x) (== #t y))) (== (list x y) r)))`;

describe('two search orders', () => {
  it('pairs the answers, and names the pause at which the runs part', async () => {
    const { verdict, answers, common, next } = await compared(scheme(TEACUP), scheme(TEACUP, 'faster-minikanren'));
    expect(verdict).toBe('Both give the same 3 answers, in another order.');
    expect(answers![0].shown.map(({ text, partner }) => `${text} ${partner}`)).toEqual([
      '(tea #t) 1',
      '(cup #t) 2',
      '(#f #t) 0',
    ]);
    expect(common).toContain('The next goal to prove is (teacupo x).');
    expect(next).toEqual([
      "The branch goes on, and tries clause 1 of conde: ((== 'tea x)).",
      'The branch pauses at conde, so one that was waiting gets the turn, and tries clause 2 of conde: ((== #f x) (== #t y)).',
    ]);
  });

  it('finds no parting where pauses change nothing', async () => {
    const source = '(run* [q] (fresh [x] (== x 1) (conde [(== q x)] [(== q 2)])))';
    const { verdict, parting } = await compared(source, { source, order: 'trs1' });
    expect([verdict, parting]).toEqual(['Both give the same 2 answers, in the same order.', undefined]);
  });

  it('tells which run did not end', async () => {
    const source = '(defrel (stucko) (fresh () (stucko))) (run 1 (q) (conde ((stucko)) ((== q 1))))';
    const { verdict, next } = await compared(scheme(source), scheme(source, 'trs1'));
    expect(verdict).toBe('Only this run gives 1 answer. This run ends, and the other had not when it was stopped.');
    expect(next[1]).toBe('The branch goes on, and tries (stucko).');
  });
});

describe('an edit', () => {
  it('parts at the goal that changed, and not at the clause around it', async () => {
    const { verdict, next } = await compared(
      '(run* [q] (conde [(== q 1)] [(== q 3)]))',
      '(run* [q] (conde [(== q 1)] [(== q 2)]))',
    );
    expect(verdict).toBe('Both give 1 answer alike. Only this run gives 1 more. Only the other run gives 1 more.');
    expect(next).toEqual(['The branch goes on, and tries (== q 3).', 'The branch goes on, and tries (== q 2).']);
  });

  it('follows calls where there is no search', async () => {
    const { verdict, next } = await compared('(defn f [n] (* n 3)) (f (inc 1))', '(defn f [n] (+ n 3)) (f (inc 1))');
    expect(verdict).toBe('The results differ.');
    expect(next).toEqual([expect.stringContaining('(* 2 3)'), expect.stringContaining('(+ 2 3)')]);
  });

  it('finds the form that was edited, and none for a new one', async () => {
    expect((await compared('(def a 1) (def b 2) (+ b 1)', '(def b 2) (+ b 2) (def c 3)')).otherForm).toBe(1);
    expect((await compared('(def a 1) (+ a 1)', '(def a 1)')).otherForm).toBeUndefined();
  });

  it('pairs every answer with an equal one, and no answer twice', async () => {
    const query = (items: number[]): Program => scheme(`;; search: trs1\n(run* (q) (membero q '(${items.join(' ')})))`);
    const items = fc.array(fc.nat(3), { maxLength: 6 });
    const property = fc.asyncProperty(items, items, async (mine, theirs) => {
      const [here, there] = (await compared(query(mine), query(theirs))).answers!;
      here.shown.forEach(({ text, partner }, place) => {
        if (partner !== undefined) expect(there.shown[partner]).toMatchObject({ text, partner: place });
        else expect(there.shown.filter((answer) => answer.text === text && answer.partner === undefined)).toEqual([]);
      });
    });
    await fc.assert(property, { seed: 1, numRuns: 25 });
  });
});
