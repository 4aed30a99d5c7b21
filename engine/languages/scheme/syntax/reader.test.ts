import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { run, valueOf } from '../../../testing/programs';
import { MAX_NESTING } from './reader';

const LANGUAGES = ['scheme', 'racket'] as const;
const SEED = { seed: 5, numRuns: 300 };

async function errorOf(source: string) {
  return (await run({ source, language: 'scheme' })).find(({ error }) => error)!.error!;
}

describe('unreadable text', () => {
  it.each([
    ['(define (f x)\n  (+ x 1)\n(f 2)', 'This ( is never closed.', 1, 1],
    ['(let ([x 1)) x)', 'This [ needs a ], but meets a ) on line 1.', 1, 7],
    ['(+ 1 2))', 'This ) closes nothing.', 1, 8],
    ['(display "hi)', 'This string is never closed', 1, 10],
    ['#| a #| b |#', 'This #| comment is never closed', 1, 1],
    ["(list ')", "Nothing follows this '.", 1, 7],
    ["'(1 . 2 3)", 'A dot belongs just before the last item', 1, 5],
    ['#\\blank', 'is not the name of a character', 1, 1],
    ["'#0=(a . #0#)", 'Unfoldo does not support datum labels', 1, 2],
    ['(+ 1+2i)', 'Unfoldo does not support complex numbers', 1, 4],
  ])('%j is explained at its place', async (source, message, line, column) => {
    expect(await errorOf(source)).toMatchObject({ message: expect.stringContaining(message), place: { line, column } });
  });

  it.each(['(car ’(a b))', "(let ([x 'a)) x)", "(car '(a)))"])(
    '%s comes with an edit that mends it',
    async (source) => {
      const { offer } = await errorOf(source);
      if (offer?.kind !== 'edit') throw new Error('no edit is offered');
      const mended = source.slice(0, offer.from) + offer.text + source.slice(offer.to);
      expect(await valueOf({ source: mended, language: 'scheme' })).toBe('a');
    },
  );

  it('does not keep the later forms from running', async () => {
    expect(await valueOf({ source: '(list #\\blank\n  1)\n(+ 1 2)', language: 'scheme' })).toBe('3');
  });

  it('is refused past the nesting limit, and read up to it', async () => {
    const nested = (depth: number): string => `${'(- '.repeat(depth)}1${')'.repeat(depth)}`;
    expect(await valueOf({ source: nested(MAX_NESTING), language: 'scheme' })).toBe('1');
    expect((await errorOf(nested(100_000))).message).toContain(`nests more than ${MAX_NESTING} deep`);
  });
});

it('reads the signs of The Reasoned Schemer', async () => {
  const source = "(define (== a b) (list a b)) (define succeed 'yes) (define fail 'no) (≡ #s #u)";
  expect(await valueOf({ source, language: 'scheme' })).toBe('(yes no)');
});

describe.each(LANGUAGES)('in %s', (language) => {
  const scraps =
    String.raw`( ( ( ) ) ) [ ] { } ' , ,@ #' . ... " \ | ; #; #| |# #\ #( # #t #:k #rx #hash #& #e #x 1 -2.5e3 1/0 x
    _ else => define lambda let let* letrec if cond case do quote set! begin define-syntax syntax-rules syntax-case
    define-record-type struct match for/list guard values list`.split(/\s+/);
  const soup = fc.array(fc.constantFrom(...scraps, '`', ' ', '\n'), { maxLength: 30 }).map((parts) => parts.join(' '));
  const words = fc.constantFrom(...scraps.filter((scrap) => /^(?:[a-z_]|1$|#t|#:|=>|\.\.\.)/.test(scrap)));
  const { form } = fc.letrec<{ form: string }>((tie) => ({
    form: fc.oneof(
      { maxDepth: 4 },
      words,
      fc.array(tie('form'), { maxLength: 4 }).map((items) => `(${items.join(' ')})`),
    ),
  }));
  const keywordForm = fc
    .tuple(words, fc.array(form, { maxLength: 4 }))
    .map(([head, rest]) => `(${head} ${rest.join(' ')})`);

  it.each([
    ['text', soup],
    ['form', keywordForm],
  ])('any %s gives a value or an error of the program', async (_, sources) => {
    const isHandled = async (source: string): Promise<void> => {
      for (const { error } of await run({ source, language }, { maxSteps: 10_000 })) {
        expect(error?.message ?? '').not.toContain('could not carry this out');
        expect(error?.place.to ?? 0).toBeLessThanOrEqual(source.length);
      }
    };
    await fc.assert(fc.asyncProperty(sources, isHandled), SEED);
  });

  it('reads back what it writes', async () => {
    const codes = fc.string({
      unit: fc.oneof(fc.constantFrom(...'"\\|#.;(1e+- \n'), fc.string({ unit: 'binary', minLength: 1, maxLength: 1 })),
    });
    const survives = async (text: string, double: number): Promise<void> => {
      const source = `(define chars (map integer->char '(${Array.from(text, (char) => char.codePointAt(0)).join(' ')})))
        (define data (list chars (list->string chars) (string->symbol (list->string chars)) (exact->inexact ${double})))
        (equal? data (read (open-input-string (format "~s" data))))`;
      expect(await valueOf({ source, language })).toBe('#t');
    };
    await fc.assert(fc.asyncProperty(codes, fc.double({ noNaN: true, noDefaultInfinity: true }), survives), SEED);
  });
});
