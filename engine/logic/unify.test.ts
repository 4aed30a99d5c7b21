import fc from 'fast-check';
import { expect, it } from 'vitest';
import { valueOf } from '../testing/programs';

type Term = string | number | readonly [Term, Term];

const VARIABLES = ['a', 'b', 'c', 'd', 'e'];

const { term: terms } = fc.letrec<{ term: Term }>((tie) => ({
  term: fc.oneof(
    { maxDepth: 2 },
    { weight: 5, arbitrary: fc.constantFrom<Term>(...VARIABLES, ...VARIABLES, 1) },
    { weight: 3, arbitrary: fc.tuple(tie('term'), tie('term')) },
  ),
}));

/** The textbook algorithm, which checks every binding in full. */
function isSolvable(equations: readonly (readonly [Term, Term])[]): boolean {
  const bound = new Map<Term, Term>();
  const walk = (term: Term): Term => (bound.has(term) ? walk(bound.get(term)!) : term);
  const occurs = (name: Term, given: Term): boolean => {
    const term = walk(given);
    return typeof term === 'object' ? term.some((part) => occurs(name, part)) : term === name;
  };
  const unify = (...sides: [Term, Term]): boolean => {
    const [left, right] = sides.map(walk);
    if (left === right) return true;
    if (typeof left === 'string') return !occurs(left, right) && bound.set(left, right).has(left);
    if (typeof right === 'string') return unify(right, left);
    return typeof left === 'object' && typeof right === 'object' && left.every((part, at) => unify(part, right[at]));
  };
  return equations.every(([left, right]) => unify(left, right));
}

const LANGUAGES = [
  ['clojure', (parts: string) => `[${parts}]`, (body: string) => `(count (run* [q] (fresh [a b c d e] ${body})))`],
  ['scheme', (parts: string) => `(cons ${parts})`, (body: string) => `(length (run* (q) (fresh (a b c d e) ${body})))`],
] as const;

it.each(LANGUAGES)('refuses exactly the bindings that would hold themselves, in %s', async (language, pair, query) => {
  const text = (term: Term): string => (typeof term === 'object' ? pair(term.map(text).join(' ')) : String(term));
  const clause = fc.array(fc.tuple(terms, terms), { minLength: 1, maxLength: 4 });
  const goals = (equations: readonly (readonly [Term, Term])[]) =>
    equations.map((sides) => `(== ${sides.map(text).join(' ')})`).join(' ');
  const property = fc.asyncProperty(
    clause,
    fc.array(clause, { minLength: 1, maxLength: 6 }),
    async (shared, clauses) => {
      const source = query(`${goals(shared)} (conde ${clauses.map((each) => `[${goals(each)}]`).join(' ')})`);
      const expected = clauses.filter((each) => isSolvable([...shared, ...each])).length;
      expect(await valueOf({ source, language })).toBe(String(expected));
    },
  );
  await fc.assert(property, { seed: 31, numRuns: 400 });
});

it('finds a variable inside a binding that was made without the check', async () => {
  const source = `;; search: trs1
    (run* (q) (fresh (x y) (== y (list (list x))) (==-check (list x) y)))`;
  expect(await valueOf({ source, language: 'scheme' })).toBe('()');
});
