import type { Ref } from '../../trace/events';
import type { Display } from '../display';

/** A term as the user has typed it. */
export interface Expected {
  /** An atom's text, or the opening bracket. */
  readonly text: string;
  readonly items?: Expected[];
}

const TOKENS = /"(?:[^"\\]|\\.)*"|#?\\.[^\s()[\]{}]*|#?[([{]|[)\]}]|[^\s,'`()[\]{}"]+|"/gs;
const ANYTHING = /^_(\.?\d+)?$/;
const MOST_TOKENS = 500;
const MOST_ITEMS = 500;

/** Gives the reason if the text is not one whole term. */
export function readExpected(text: string): Expected | string {
  const tokens = text.match(TOKENS) ?? [];
  if (tokens.length > MOST_TOKENS) return `That is too long: a term can have ${MOST_TOKENS} parts at most.`;
  const open: Expected[][] = [[]];
  for (const token of tokens) {
    if (token === '"') return 'A string is not closed.';
    const items = /^#?[([{]$/.test(token) ? [] : undefined;
    if (/^[)\]}]$/.test(token)) open.pop();
    else open[open.length - 1].push({ text: token, items });
    if (open.length === 0) return `There is a ${token} too many.`;
    if (items !== undefined) open.push(items);
  }
  if (open.length > 1) return 'A bracket is not closed.';
  return open[0].length === 1 ? open[0][0] : 'Write one answer, as the query would print it.';
}

/** How many parts of `expected` the term has so far. Undefined if it can no longer become `expected`. */
export function likeness(display: Display, term: Ref, expected: Expected): number | undefined {
  const shape = display.shape(term, MOST_ITEMS);
  if (shape.kind === 'variable' || ANYTHING.test(expected.text)) return 0;
  if (shape.kind !== 'collection')
    return expected.items === undefined && display.text(term, Infinity) === expected.text ? 1 : undefined;
  if (expected.items === undefined) return undefined;
  const { items, dotted, isCut } = display.spine(shape, MOST_ITEMS);
  if (expected.text.endsWith('{'))
    return items.length === expected.items.length ? unorderedLikeness(display, items, expected.items) : undefined;
  const dot = expected.items.findIndex(({ text }) => text === '.');
  const heads = dot === -1 ? expected.items : expected.items.slice(0, dot);
  const tail = dot === -1 ? undefined : expected.items.at(dot + 1);
  const isOpenEnded = tail !== undefined && ANYTHING.test(tail.text);
  if (items.length > heads.length && !isOpenEnded) return undefined;
  const rest =
    items.length === heads.length && tail !== undefined
      ? tail
      : { text: '(', items: expected.items.slice(items.length) };
  const endsRightly = isCut || (items.length >= heads.length && (tail === undefined || isOpenEnded));
  const ending = dotted !== undefined ? likeness(display, dotted, rest) : endsRightly ? 1 : undefined;
  return sumOf([ending, ...items.slice(0, heads.length).map((item, index) => likeness(display, item, heads[index]))]);
}

/** A map or a set may print in any order. */
function unorderedLikeness(display: Display, items: readonly Ref[], expected: readonly Expected[]): number | undefined {
  return sumOf(
    items.map((item) => expected.map((each) => likeness(display, item, each)).find((score) => score !== undefined)),
  );
}

export function sumOf(scores: readonly (number | undefined)[]): number | undefined {
  return scores.reduce<number | undefined>(
    (sum, score) => (sum === undefined || score === undefined ? undefined : sum + score),
    0,
  );
}
