import { NIL, Pair, pairsOf } from '../../../values/pair';
import type { Value } from '../../../values/value';
import { Vector } from '../data/containers';
import { macro } from '../expander/keyword';
import type { Use } from '../expander/use';

/** The operand, if `code` is `(word operand)`. */
export function operandOf(use: Use, code: Value, word: string): Value | undefined {
  if (!(code instanceof Pair && use.isWord(code.head, word))) return undefined;
  return code.tail instanceof Pair && code.tail.tail === NIL ? code.tail.head : undefined;
}

/** Code that builds `template`, or undefined if that is constant. `level` counts the backquotes inside the first. */
function builder(use: Use, template: Value, level: number): Value | undefined {
  if (template instanceof Vector) {
    const items = builder(use, pairsOf(template.items), level);
    return items === undefined ? undefined : use.code`(list->vector ${items})`;
  }
  if (!(template instanceof Pair)) return undefined;
  const unquoted = operandOf(use, template, 'unquote');
  if (unquoted !== undefined && level === 0) return unquoted;
  const isSplice = operandOf(use, template, 'unquote-splicing') !== undefined;
  if (isSplice && level === 0) throw use.error('misplaced', template.head, ',@ needs a list around it to splice into.');
  if (unquoted !== undefined || isSplice) return listBuilder(use, template, level - 1);
  return listBuilder(use, template, operandOf(use, template, 'quasiquote') === undefined ? level : level + 1);
}

function listBuilder(use: Use, template: Pair, level: number): Value | undefined {
  const items = [template.head];
  let rest = template.tail;
  const isMarked = (code: Value): boolean =>
    ['unquote', 'unquote-splicing', 'quasiquote'].some((word) => operandOf(use, code, word) !== undefined);
  for (; rest instanceof Pair && !isMarked(rest); rest = rest.tail) items.push(rest.head);

  const splices = items.map((item) => (level === 0 ? operandOf(use, item, 'unquote-splicing') : undefined));
  const built = items.map((item, index) => splices[index] ?? builder(use, item, level));
  const builtRest = builder(use, rest, level);
  if (builtRest === undefined && built.every((code) => code === undefined)) return undefined;

  const parts = built.map((code, index) => code ?? use.code`'${items[index]}`);
  const end = rest === NIL ? [] : [builtRest ?? use.code`'${rest}`];
  if (splices.some((splice) => splice !== undefined)) {
    const lists = parts.map((part, index) => splices[index] ?? use.code`(list ${part})`);
    return use.code`(append ${lists} ${end})`;
  }
  if (end.length === 0) return use.code`(list ${parts})`;
  return parts.length === 1 ? use.code`(cons ${parts} ${end})` : use.code`(list* ${parts} ${end})`;
}

export const quasiquote = macro('`datum', (use) => {
  const [template] = use.operands(1, 1);
  return builder(use, template, 0) ?? use.code`'${template}`;
});
