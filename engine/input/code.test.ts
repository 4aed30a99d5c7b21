import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { codeOf } from './code';

/** The code, with one `|` for each line break and single spaces. */
const kept = (...lines: string[]): string =>
  codeOf(lines.join('\n'))
    .split('\n')
    .map((line) => line.replace(/ +/g, ' ').replace(/^ | $/g, ''))
    .join('|');

describe('the code in a pasted text', () => {
  it('leaves out a shebang, but not a Scheme directive', () => {
    expect(kept('#!/usr/bin/env bb', '(f)')).toBe('|(f)');
    expect(kept('#!r6rs', '(f)')).toBe('#!r6rs|(f)');
  });

  it('has plain spaces for odd ones, except in strings, characters and names', () => {
    expect(kept('\ufeff(+\u00a01\u20032)\u200b(f)')).toBe('(+ 1 2) (f)');
    expect(kept('("a\u00a0b" \\\u00a0 a\u200db)')).toBe('("a\u00a0b" \\\u00a0 a\u200db)');
  });

  it('is what stands in fences, but for blocks in other languages', () => {
    expect(kept("Here's my try (it fails):", '```clojure', '(f)', '```', '```sh', 'clj', '```', '~~~', '(g)')).toBe(
      '||(f)||||||(g)',
    );
  });

  it('is all of the text when a lone fence follows it', () => {
    expect(kept('(f)', '```')).toBe('(f)|');
  });

  it('is what was typed at the prompts', () => {
    expect(
      kept('Clojure 1.11.1', 'user=> (defn f []', '  #_=>   ")")', "#'user/f", 'my.ns=> (f)', '(":', 'user=> '),
    ).toBe('|(defn f []|")")||(f)||');
    expect(kept('(define x 1)', '> (+ x', '     1)', '2', '> x', '1')).toBe('(define x 1)|(+ x|1)||x|');
  });

  it.each([
    '(defn f\n  "Use:\n```\nuser=> (f)\n```"\n  [])',
    '#|\n> (f)\n```\n|#\n(g)',
    '(sort\n > xs)',
    '; user=> (f)\n(g)',
    '>\nsome-> x',
  ])('is all of a program that only looks like more: %j', (program) => {
    expect(codeOf(program)).toBe(program);
  });

  it('keeps every character at its offset or blanks it, and keeps every line', () => {
    const piece = fc.constantFrom(
      ...'()"\\;\n\n \u00a0\u200b“”a',
      '```',
      '#|',
      '|#',
      'user=> ',
      '> ',
      '#_=>',
      '#!/',
      '#<<',
    );
    fc.assert(
      fc.property(fc.string({ unit: piece, maxLength: 40 }), (text) => {
        const code = codeOf(text);
        const fits = (character: string, at: number) =>
          code[at] === character || (code[at] === ' ' && character !== '\n');
        return code.length === text.length && text.split('').every(fits);
      }),
      { seed: 1, numRuns: 3000 },
    );
  });
});
