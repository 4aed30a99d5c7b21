import fc from 'fast-check';

const RELATIONS = `
(defn teao [x] (conde [(== x :tea)] [(teao x)]))
(defn nato [n] (conde [(== n ())] [(fresh [m] (conso :s m n) (nato m))]))
(defne pairo [l] ([[a a]]) ([[_ _ . _]]))
`;

const variable = fc.constantFrom('x', 'y', 'z');

const { term } = fc.letrec<{ term: string }>((tie) => ({
  term: fc.oneof(
    { maxDepth: 2 },
    variable,
    fc.constantFrom('1', '2', ':tea', '()'),
    fc.array(tie('term'), { maxLength: 3 }).map((items) => `[${items.join(' ')}]`),
    fc.tuple(tie('term'), variable).map(([head, tail]) => `(lcons ${head} ${tail})`),
    tie('term').map((value) => `{:k ${value}}`),
  ),
}));

const { goals } = fc.letrec<{ goal: string; goals: string }>((tie) => {
  const clauses = fc.array(tie('goals'), { minLength: 1, maxLength: 3 }).map((all) => `[${all.join('] [')}]`);
  return {
    goals: fc.array(tie('goal'), { minLength: 1, maxLength: 2 }).map((all) => all.join(' ')),
    goal: fc.oneof(
      { maxDepth: 3, depthSize: 'large' },
      fc.tuple(fc.oneof(variable, term), term).map(([left, right]) => `(== ${left} ${right})`),
      fc.tuple(fc.constantFrom('teao', 'nato', 'pairo'), variable).map(([name, arg]) => `(${name} ${arg})`),
      variable.map((item) => `(membero ${item} [1 2 :tea])`),
      fc.constantFrom('succeed', 'fail'),
      { weight: 3, arbitrary: clauses.map((all) => `(conde ${all})`) },
      fc.tuple(fc.constantFrom('conda', 'condu'), clauses).map(([name, all]) => `(${name} ${all})`),
      fc.tuple(fc.constantFrom('fresh [z]', 'all'), tie('goals')).map(([head, body]) => `(${head} ${body})`),
    ),
  };
});

/** Small core.logic programs whose last form is a query. Some never end. */
export const queries = goals.map((body) => `${RELATIONS}(run 6 [x y] (fresh [z] ${body}))`);

/** Pairs of terms over the variables x, y and z. */
export const termPairs = fc.tuple(term, term);
