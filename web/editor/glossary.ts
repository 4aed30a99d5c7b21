import type { KnownName } from '../../engine/languages/language';

/** The words of logic programming. Usage is in Clojure's brackets. */
const ENTRIES: readonly (readonly [usage: string, meaning: string])[] = [
  ['(run n [q] goal …)', 'Searches for up to n values of q that satisfy every goal.'],
  ['(run* [q] goal …)', 'Searches for all values of q that satisfy every goal. It may never end.'],
  ['(fresh [x …] goal …)', 'Makes new, unbound variables for its goals, which must all hold.'],
  ['(conde [goal …] …)', 'Holds for each clause whose goals all hold. Each clause is a branch of the search.'],
  ['(conda [test goal …] …)', 'Commits to the first clause whose test holds, and never tries the later ones.'],
  ['(condu [test goal …] …)', 'Commits to the first clause whose test holds, and to the first answer of that test.'],
  ['(all goal …)', 'Holds where every goal holds.'],
  ['(== a b)', 'Makes two terms equal by binding their variables, or fails if they clash.'],
  ['(!= a b)', 'Keeps two terms from ever becoming equal.'],
  ['(=/= a b)', 'Keeps two terms from ever becoming equal.'],
  ['succeed', 'The goal that always holds.'],
  ['fail', 'The goal that never holds.'],
  ['(conso head tail list)', 'The list starts with head and goes on with tail.'],
  ['(firsto list head)', 'The list starts with head.'],
  ['(resto list tail)', 'The list goes on with tail after its first item.'],
  ['(emptyo list)', 'The list is empty.'],
  ['(membero item list)', 'The item is in the list. It holds once for each place.'],
  ['(appendo front back whole)', 'The list front followed by back makes whole.'],
  ['(everyg relation items)', 'The relation holds of every item.'],
  ['(lcons head tail)', 'A list whose tail may still be a variable.'],
  ['(llist item … tail)', 'Some items, and then a tail that may still be a variable.'],
  ['(defne name [arg …] ([pattern …] goal …) …)', 'Defines a relation as a conde whose clauses match the arguments.'],
  ['(matche [term …] ([pattern …] goal …) …)', 'A conde whose clauses match the terms against patterns.'],
  ['(defrel (name arg …) goal …)', 'Defines a relation that holds where all its goals do.'],
  ['(project [x …] goal …)', 'Gives ordinary code the values that the variables have now. Goal order matters.'],
  ['(nafc relation arg …)', 'Holds if the relation fails. It waits until the arguments are known.'],
  ['(symbolo x)', 'Lets x become only a symbol.'],
  ['(numbero x)', 'Lets x become only a number.'],
  ['(absento part term)', 'Keeps part from ever occurring in the term.'],
];

export const GLOSSARY: readonly KnownName[] = ENTRIES.map(([usage, meaning]) => ({
  name: usage.replace('(', '').split(' ')[0],
  usage,
  meaning,
}));
