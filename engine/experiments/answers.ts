import { ELLIPSIS } from '../insight/display';
import type { FormResult } from '../trace/form-result';

/** How the result of an edited form stands to the original's. `ends`: the original had none to compare with. */
export type Agreement = 'same' | 'equal' | 'reordered' | 'others' | 'ends' | 'includes';

const AS_LIST = new Map([
  ['[', '('],
  [']', ')'],
]);
const TOKENS = /"(?:[^"\\]|\\.)*"|\\.|[()[\]{}]|\s+|[^\s()[\]{}"\\]+/gs;

/** Undefined if the edit has spoilt the result. `isLimited`: the query stops before it has run out of answers. */
export function agreementOf(original: FormResult, edited: FormResult, isLimited: boolean): Agreement | undefined {
  if (edited.value === undefined) return undefined;
  const answers = itemsOf(edited.value ?? '');
  if (original.value === undefined) {
    const found = itemsOf(original.partial ?? '')?.filter((item) => !item.includes(ELLIPSIS)) ?? [];
    if (found.length === 0 || answers === undefined) return 'ends';
    const kept = new Set(answers);
    return found.every((item) => kept.has(item)) ? 'includes' : isLimited ? 'ends' : undefined;
  }
  if (original.out !== edited.out) return undefined;
  if (original.value === edited.value) return 'same';
  const before = itemsOf(original.value ?? '');
  if (before === undefined || answers?.length !== before.length) return undefined;
  if (String(before) === String(answers)) return 'equal';
  if (String(before.sort()) === String(answers.sort())) return 'reordered';
  return isLimited ? 'others' : undefined;
}

/**
 * The items of a printed list, which may be cut short. Undefined for any other value. Vectors in them are written as
 * lists: the two unify, so the order of goals decides which of them an answer gets.
 */
function itemsOf(printed: string): string[] | undefined {
  if (!/^'?\(/.test(printed)) return undefined;
  const items: string[] = [];
  let item = '';
  let depth = 0;
  for (const [token] of printed.slice(printed.indexOf('(') + 1).matchAll(TOKENS)) {
    if (')]}'.includes(token)) depth--;
    if (depth < 0 || (depth === 0 && token.trim() === '')) {
      if (item !== '') items.push(item);
      item = '';
    } else item += AS_LIST.get(token) ?? token;
    if ('([{'.includes(token)) depth++;
  }
  return items;
}
