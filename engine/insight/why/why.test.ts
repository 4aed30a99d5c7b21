import { describe, expect, it } from 'vitest';
import { stepperIn } from '../../testing/stepping';
import { ask } from '../questions';
import { plainText } from '../sentence';

const MEALS = `(defn drinko [d] (conde [(== d :tea)] [(== d :milk)]))
(run* [q]
  (fresh [d food]
    (== q [d food])
    (drinko d)
    (!= d :milk)
    (== food :cake)))`;

async function whyNot(source: string, answer: string): Promise<string[]> {
  const { trace, here } = await stepperIn('search', source);
  const { verdict, losses } = ask(trace, 'whyNot', { step: here.step, text: answer })!;
  return [verdict, ...losses.map(({ place, why }) => [...place, ': ', ...why])].map(plainText);
}

describe('why this answer', () => {
  it('shows only the path that made it, and what bound each part', async () => {
    const { trace, here } = await stepperIn('search', MEALS);
    const { moves, values } = ask(trace, 'derivation', here)!.chosen!;
    expect(moves.map(({ line }) => line)).toEqual([4, 5, 1, 1, 6, 7]);
    expect(moves[1]).toMatchObject({ text: '(drinko d)', outcome: '(drinko :tea)' });
    const lineOf = (step?: number) => moves.find((move) => move.step === step)?.line;
    expect(values[0].map(({ text, step }) => [text, lineOf(step)])).toEqual([
      ['[', 4],
      [':tea', 1],
      [' ', undefined],
      [':cake', 7],
      [']', 4],
    ]);
  });
});

describe('why not this one', () => {
  it('finds the goal that rejects it', async () => {
    expect((await whyNot(MEALS, '[:milk :cake]'))[1]).toMatch(
      /^\(!= d :milk\) on line 6.*q is \[:milk food\], which fits/,
    );
  });

  it('finds the goal that makes it something else', async () => {
    expect((await whyNot(MEALS, "'(:tea :pie)"))[1]).toMatch(/^\(== food :cake\) on line 7.*q is \[:tea :cake\]/);
  });

  it.each([
    [MEALS, '[_ :cake]', 'Answer 1 covers it'],
    ['(run 1 [q] (membero q [1 2 3]))', '3', 'It may yet come.'],
    ['(run* [x y] (appendo x y [1 2]))', '[(1) (2)]', 'Answer 2 covers it'],
    ['(run* [x y] (appendo x y [1 2]))', '(1)', 'a list of 2 values'],
    [MEALS, '[:tea', 'A bracket is not closed.'],
    [MEALS, '1 2', 'Write one answer'],
  ])('answers %#', async (source, answer, words) => {
    expect((await whyNot(source, answer))[0]).toContain(words);
  });
});
