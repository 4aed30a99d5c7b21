import { describe, expect, it } from 'vitest';
import { openSnapshot, run } from './index';

const QUERY = '(run* [q] (membero q [:tea :cup]) (== q :cup))';

describe('the library', () => {
  it('gives a result for each form', async () => {
    const { results } = await run('(print 1)\r\n(/ 1 0)\r(loop [] (recur))', { maxSteps: 1000 });
    expect(results).toMatchObject([
      { line: 1, out: '1', value: 'nil' },
      { line: 2, error: { type: 'ArithmeticException', line: 2, column: 1 } },
      { line: 3, stopped: 'steps' },
    ]);
  });

  it('loads the files that it is given', async () => {
    const { results } = await run("(use 'my.lib) x", { files: { 'my/lib.clj': '(ns my.lib) (def x 7)' } });
    expect(results[1].value).toBe('7');
  });

  it('finds an answer among the steps, and the step that led to it', async () => {
    const query = await run(QUERY);
    const answers = [...query.steps(0)].filter(({ landmark }) => landmark === 'answer');
    expect(answers).toMatchObject([{ text: expect.stringContaining(':cup') }]);
    expect(query.step(answers[0].cause!)).toMatchObject({ line: 1, column: QUERY.indexOf('(==') + 1 });
  });

  it('answers the same from a snapshot', async () => {
    const live = await run(QUERY);
    const stored = await openSnapshot(await live.snapshot());
    expect([stored.results, [...stored.steps(0)]]).toEqual([live.results, [...live.steps(0)]]);
  });

  it('names a wrong argument', async () => {
    await expect(run('1', { language: 'cobol' })).rejects.toThrow('language must be one of clojure');
    await expect(run('1', { maxSteps: 0.5 })).rejects.toThrow('maxSteps must be a whole number');
    const one = await run('1');
    expect(() => one.steps(1)).toThrow('form must be a whole number from 0 to 0');
  });
});
