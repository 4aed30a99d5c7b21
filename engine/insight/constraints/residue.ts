import type { Ref } from '../../trace/events';
import type { Display } from '../display';
import { code, listed, say, type Phrase, type Sentence } from '../sentence';

const WIDTH = 40;
const MOST_ITEMS = 40;
const MOST_CHARS = 1000;

/** The conditions in an answer, after `:-` or in tagged groups after its term, each in words. Empty for an answer that has none. */
export function conditionsOf(display: Display, answer: Ref): Sentence[] {
  const after = itemsOf(display, answer).slice(1);
  if (isMarked(display, answer)) return after.slice(1).map((condition) => inWords(display, condition));
  const groups = after.map((group) => groupInWords(display, group));
  return groups.every(({ length }) => length > 0) ? groups.flat() : [];
}

function isMarked(display: Display, answer: Ref): boolean {
  const mark = itemsOf(display, answer).at(1);
  return mark !== undefined && display.text(mark) === ':-';
}

const TYPE_NOUNS = new Map([
  ['num', 'a number'],
  ['str', 'a string'],
  ['sym', 'a symbol'],
]);

/** Empty for what is no group of conditions. Each member of one names a fresh variable. */
function groupInWords(display: Display, group: Ref): Sentence[] {
  const text = (ref: Ref): Phrase => code(display.text(ref, WIDTH));
  const [head, ...members] = itemsOf(display, group);
  if (head === undefined || !members.every((member) => display.text(member, MOST_CHARS).includes('_.'))) return [];
  const tag = display.text(head);
  const noun = TYPE_NOUNS.get(tag);
  return members.flatMap((member) => {
    if (noun !== undefined) return [say`${text(member)} must be ${noun}`];
    const parts = itemsOf(display, member);
    if (tag === 'absento' && parts.length === 2) return [say`${text(parts[0])} must not occur in ${text(parts[1])}`];
    return tag === '=/=' && parts.length > 0 ? [disequalityInWords(display, parts)] : [];
  });
}

function disequalityInWords(display: Display, pairs: readonly Ref[]): Sentence {
  const [[term, value], ...others] = pairs.map((pair) =>
    itemsOf(display, pair).map((side) => code(display.text(side, WIDTH))),
  );
  const provisos = others.map(([other, its]) => say`${other} is ${its}`);
  return say`${term} must not be ${value}${others.length > 0 ? say` if ${listed(provisos)}` : ''}`;
}

function itemsOf(display: Display, ref: Ref): readonly Ref[] {
  const shape = display.shape(ref, MOST_ITEMS);
  return shape.kind === 'collection' && shape.open === '(' ? display.spine(shape, MOST_ITEMS).items : [];
}

function inWords(display: Display, condition: Ref): Sentence {
  const text = (ref: Ref): Phrase => code(display.text(ref, WIDTH));
  const [head, ...args] = itemsOf(display, condition);
  switch (head === undefined ? '' : display.text(head).replace('clojure.core.logic/', '')) {
    case '!=':
      return disequalityInWords(display, args);
    case 'nafc':
      return say`${code(display.call(display.text(args[0]), args.slice(1), WIDTH))} must have no answer, which ${code('nafc')} tests only once all its arguments have values`;
    case 'conjo':
      return say`adding ${listed(args.slice(1, -1).map(text))} to a collection must give ${text(args.at(-1))}, which ${code('conjo')} works out only once two of those three are known`;
    case 'featurec':
      return say`${text(args[0])} must be a map with at least the entries ${text(args[1])}`;
    case 'seqc':
      return say`${text(args[0])} must be a list or a vector`;
    case 'swap':
      return say`${text(args[1])} must be ${text(args[2])} with the names ${text(args[0])} exchanged`;
  }
  const [, nom, term] = /^(a_\d+)#(.+)$/.exec(display.text(condition, WIDTH)) ?? [];
  return nom
    ? say`${code(nom)} must not occur free in ${code(term)}`
    : say`the test ${text(condition)} must hold once its variables have values`;
}

const MOST_NARRATED = 2;

/** To follow the sentence for an answer. */
export function narrateConditions(display: Display, answer: Ref): Sentence {
  const conditions = conditionsOf(display, answer);
  if (conditions.length === 0) return [];
  const shown =
    conditions.length > MOST_NARRATED ? [conditions[0], `${conditions.length - 1} more conditions`] : conditions;
  return say` After ${isMarked(display, answer) ? code(':-') : 'the term'} stands what is still undecided: ${listed(shown)}.`;
}
