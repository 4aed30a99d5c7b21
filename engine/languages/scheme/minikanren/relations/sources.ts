import type { Library } from '../../expander/library';
import arithmetic from './arithmetic.scm?raw';
import firstEdition from './first-edition.scm?raw';
import laterEditions from './later-editions.scm?raw';
import lists from './lists.scm?raw';

type Spellings = ReadonlyMap<string, string>;

const WORD = /[^\s()'`,]+/g;

function respelled(name: string, text: string, spellings: Spellings): Library {
  return { source: { name, text: text.replace(WORD, (word) => spellings.get(word) ?? word) } };
}

/** The shared files have the words of both editions, and each library reads them in its own. */
function relationsIn(spellings: Spellings, own: string): Library[] {
  const texts = { 'lists.scm': lists, 'arithmetic.scm': arithmetic, 'relations.scm': own };
  return Object.entries(texts).map(([name, text]) => respelled(name, text, spellings));
}

export const FIRST_RELATIONS = relationsIn(
  new Map([
    ['defrel', 'define'],
    ['pluso', '+o'],
    ['minuso', '-o'],
    ['exp2o', 'exp2'],
    ['repeated-mulo', 'repeated-mul'],
  ]),
  firstEdition,
);

export const LATER_RELATIONS = relationsIn(
  new Map([
    ['condi', 'conde'],
    ['alli', '%all'],
  ]),
  laterEditions,
);
