import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { run, valueOf } from '../../../testing/programs';

/** Each form's value, or its error's message with the text that it points at. */
async function outcomes(source: string): Promise<unknown[]> {
  return (await run(source)).map(({ value, error }) =>
    error ? `${error.message} @${error.place.line}:${error.place.column}` : value,
  );
}

describe('unreadable text', () => {
  it.each([
    ['(defn f [x]\n  (inc x)\n\n(+ 1 2)', ['This ( is never closed. @1:1', '3']],
    ['(let [x 1)\n  x)\n:next', ['This [ needs a ], but meets a ) at line 1, column 10. @1:6', ':next']],
    ['(inc 1)) :next', ['2', 'This ) has nothing to close. @1:8', ':next']],
    ['(println "hi)\n:next', ['This string is never closed. @1:10', ':next']],
    ['#{1 2', ['This #{ is never closed. @1:1']],
    ['[1\n 2x]\n3', ['Invalid number: 2x @2:2', '3']],
    ['(str "a\\d")', ['Unsupported escape character: \\d @1:8']],
    ['{:a 1 :b}', ['Map literal must contain an even number of forms @1:1']],
    ["'", ["A form must follow '. @1:1"]],
    ['(inc #nope 1)', ['No reader function for tag nope @1:6']],
  ])('is reported at its place, and reading goes on: %j', async (source, expected) => {
    expect(await outcomes(source)).toEqual(expected);
  });

  it('refuses forms that nest too deeply', async () => {
    expect(await valueOf('['.repeat(100_000))).toMatch(/does not support forms nested more than \d+ deep/);
    expect(await valueOf(`${"'".repeat(100_000)}a`)).toMatch(/nested more than/);
  });

  it('stops syntax quotes that multiply without end', async () => {
    expect(await valueOf(`(${'`'.repeat(40)}(a b))`)).toBe('stopped: steps');
  });

  it('offers to straighten typographic quotes, and leaves those in strings alone', async () => {
    const source = '(str “a b” "it’s" ‘(1))';
    const { offer } = (await run(source))[0].error!;
    expect(offer).toMatchObject({ from: 5, to: 19, text: `"a b" "it’s" '` });
  });
});

describe('any text', () => {
  const pieces = [
    ...'()[]{}"\\#\'`~@^:;/%&.?_ \n,',
    ...'#{ #( #_ #? #: ## :: ~@ 1 -2.5 1/0 0x a b/c nil \\u “'.split(' '),
  ];
  const text = fc.array(fc.constantFrom(...pieces), { maxLength: 30 }).map((parts) => parts.join(''));

  it('gives forms in order, each with a value or an error of its own at a place in the text', async () => {
    const property = fc.asyncProperty(text, async (source) => {
      let end = 0;
      for (const { place, error } of await run(source, { maxSteps: 10_000 })) {
        expect(place.from).toBeGreaterThanOrEqual(end);
        expect((end = place.to)).toBeLessThanOrEqual(source.length);
        expect(error?.message ?? '').not.toMatch(/could not carry/);
        expect(error?.place.to ?? 0).toBeLessThanOrEqual(source.length);
      }
    });
    await fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

it('reads back what it prints', async () => {
  const { form } = fc.letrec<{ form: string }>((tie) => ({
    form: fc.oneof(
      { depthSize: 'small' },
      fc.constantFrom('nil', ':a/b', 'x', '-1', '2.5', '3/4', '5N', '6.0M', '\\space', '\\(', '##Inf'),
      fc.string({ unit: 'binary-ascii', maxLength: 4 }).map((text) => JSON.stringify(text)),
      fc.array(tie('form'), { maxLength: 4 }).map((items) => `[${items.join(' ')}]`),
      fc.array(tie('form'), { maxLength: 4 }).map((items) => `(${items.join(', ')})`),
      fc.tuple(tie('form'), tie('form')).map(([key, value]) => `{${key} #{${value}}}`),
    ),
  }));
  const property = fc.asyncProperty(form, async (source) => {
    expect(await valueOf(`(let [x '${source}] (= x (read-string (pr-str x))))`)).toBe('true');
  });
  await fc.assert(property, { seed: 1, numRuns: 100 });
});
