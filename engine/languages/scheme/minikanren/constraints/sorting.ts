import { host } from '../../../../values/host';
import { compareReals } from '../../../../values/numbers/arithmetic';
import { isReal } from '../../../../values/numbers/types';
import { NIL, Pair } from '../../../../values/pair';
import type { Value } from '../../../../values/value';
import { Sym } from '../../data/symbol';
import { Text } from '../../data/text';
import { failure } from '../../library/checks';
import { brief } from '../../showing/printer';
import { TYPES } from './types';

const RANKS: readonly ((term: Value) => boolean)[] = [
  ...TYPES.map(({ includes }) => includes),
  (term) => term === false,
  (term) => term === true,
  (term) => term === NIL,
  (term) => term instanceof Pair,
];

/** The order in which an answer lists its constraints. */
export function compareTerms(first: Value, second: Value): number {
  const agenda = [second, first];
  while (agenda.length > 0) {
    const [left, right] = [agenda.pop() as Value, agenda.pop() as Value];
    host.spend(1);
    const order = rankOf(left) - rankOf(right) || compareAtoms(left, right);
    if (order !== 0) return order;
    if (left instanceof Pair && right instanceof Pair) agenda.push(right.tail, left.tail, right.head, left.head);
  }
  return 0;
}

function rankOf(term: Value): number {
  const rank = RANKS.findIndex((includes) => includes(term));
  if (rank < 0) throw failure(`the constraints of an answer cannot be sorted, since one holds ${brief(term)}`, 'run');
  return rank;
}

function compareAtoms(left: Value, right: Value): number {
  if (isReal(left) && isReal(right)) return compareReals(left, right);
  const [mine, theirs] = [left, right].map((term) =>
    term instanceof Sym ? term.name : term instanceof Text ? term.value : '',
  );
  return Number(mine > theirs) - Number(mine < theirs);
}
