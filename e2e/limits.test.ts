import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { MAX_SOURCE_BYTES } from '../engine/input/limits';
import { LANGUAGE_IDS } from '../engine/languages/registry';
import { run, valueOf } from '../engine/testing/programs';

const MILLION = 1_000_000;
const scheme = (source: string) => ({ source, language: 'scheme' as const });

describe('past a limit', () => {
  it.each([
    ['a million nested brackets', '('.repeat(MILLION) + ')'.repeat(MILLION), /nested more than \d+ deep/],
    ['a million nested brackets in Scheme', scheme('('.repeat(MILLION)), /nests more than \d+ deep/],
    ['an endless vector', '(vec (range))', /^stopped/],
    ['a string doubled for ever', '(loop [s "a"] (recur (str s s)))', /^stopped/],
    ['a number squared for ever', '(loop [n 3N] (recur (* n n)))', /^stopped/],
    ['a value that prints for ever', '(nth (iterate (fn [x] [x x]) 1) 100)', /^stopped/],
    ['an endless macro', '(defmacro m [] `(m)) (m)', /^CompilerException/],
    ['an endless macro in Scheme', scheme('(define-syntax m (syntax-rules () ((_ x) (m (x x))))) (m 1)'), /^stopped/],
    ['a runaway regular expression', String.raw`(re-matches #"(a*)*\1b" (apply str (repeat 60 "a")))`, /^stopped/],
  ])('%s ends in a plain result', async (_, program, ending) => {
    expect(await valueOf(program, { maxSteps: 200_000 })).toMatch(ending);
  });

  it('a source is refused', async () => {
    await expect(run(' '.repeat(MAX_SOURCE_BYTES + 1))).rejects.toThrow('a program may have up to 10 MB');
  });

  it('a recorded run that cannot see its heap stops by an estimate, and goes on with the next form', async () => {
    const results = await run(scheme('(let loop () (make-vector 100000) (loop)) (+ 1 2)'), { record: true });
    expect(results).toMatchObject([{ stopped: 'memory' }, { value: '3' }]);
  });
});

describe.each(['constructor', '__proto__', 'hasOwnProperty'])('the name %s', (name) => {
  it.each([name, `(.-${name} [])`, `(${name}. 1)`, `(Math/${name} 1)`, `(require '${name})`, scheme(name)])(
    'reaches nothing of the host in %j',
    async (program) => {
      expect((await run(program))[0].error?.message).toContain(name);
    },
  );

  it('is a name like any other', async () => {
    expect(await valueOf(`(def ${name} 1) [${name} (:${name} {}) ({"${name}" 2} "${name}")]`)).toBe('[1 nil 2]');
  });
});

describe.each(LANGUAGE_IDS)('any text as %s', (language) => {
  const piece = fc.constantFrom(
    ...`()[]{}(())"'\`~@^#\\;|.,:/&%_-+019axeuNM \n`,
    ...['#(', '#{', '#"', '#_', "#'", '#?', '#|', '|#', '#;', '#\\', '#0=', '#0#', '#:', '::', '##', '\ud800', '1/0'],
    ...['(fn ', '(let ', '(def ', '(define ', '(lambda ', '(if ', '(quote ', '(run* ', '(fresh ', '(conde '],
  );

  it('gives results or errors with their places, and never a fault of ours', async () => {
    const property = fc.asyncProperty(fc.string({ unit: piece, maxLength: 30, size: 'max' }), async (source) => {
      for (const { error } of await run({ source, language }, { maxSteps: 10_000 })) {
        expect(error?.message ?? '').not.toContain('Unfoldo could not carry this out');
        expect(error?.place.line ?? 1).toBeGreaterThan(0);
      }
    });
    await fc.assert(property, { seed: 1, numRuns: 200 });
  });
});
