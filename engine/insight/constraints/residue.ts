import type { Ref } from '../../trace/events';
import type { Display } from '../display';
import { code, listed, say, type Phrase, type Sentence } from '../sentence';

const WIDTH = 40;
const MOST_ITEMS = 40;

/** The conditions after `:-` in an answer, each in words. Empty for an answer that has none. */
export function conditionsOf(display: Display, answer: Ref): Sentence[] {
  const [, mark, ...conditions] = itemsOf(display, answer);
  return mark !== undefined && display.text(mark) === ':-'
    ? conditions.map((condition) => inWords(display, condition))
    : [];
}

function itemsOf(display: Display, ref: Ref): readonly Ref[] {
  const shape = display.shape(ref, MOST_ITEMS);
  return shape.kind === 'collection' && shape.open === '(' ? display.spine(shape, MOST_ITEMS).items : [];
}

function inWords(display: Display, condition: Ref): Sentence {
  const text = (ref: Ref): Phrase => code(display.text(ref, WIDTH));
  const [head, ...args] = itemsOf(display, condition);
  switch (head === undefined ? '' : display.text(head).replace('clojure.core.logic/', '')) {
    case '!=': {
      const [[term, value], ...others] = args.map((pair) => itemsOf(display, pair).map(text));
      const provisos = others.map(([other, its]) => say`${other} is ${its}`);
      return say`${term} must not be ${value}${others.length > 0 ? say` if ${listed(provisos)}` : ''}`;
    }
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
  return say` After ${code(':-')} stands what is still undecided: ${listed(shown)}.`;
}
