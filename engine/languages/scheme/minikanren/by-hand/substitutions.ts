/** The procedures with which the books' last chapters work on variables and substitutions. */
import type { State } from '../../../../logic/state';
import { renaming, substitute } from '../../../../logic/substitute';
import { Unifier } from '../../../../logic/unify';
import type { NativeTable } from '../../../../machine/natives';
import { NIL } from '../../../../values/pair';
import type { Value } from '../../../../values/value';
import { Sym } from '../../data/symbol';
import type { Library } from '../../expander/library';
import { asItems, wrongType } from '../../library/checks';
import { brief } from '../../showing/printer';
import { kanren } from '../edition';
import { LabelledVariable, PAIRS, resolved } from '../search/terms';
import { standingOf, Trail } from './states';

export function stateIn(value: Value): State {
  const standing = standingOf(value);
  if (standing === undefined) throw wrongType('list?', value);
  return standing.state;
}

export function variableLabelled(label: Value): LabelledVariable {
  return new LabelledVariable(brief(label, 'display'), label);
}

/** The substitution in which the terms are equal, or `#f`. */
export function unifiedIn(left: Value, right: Value, list: Value, hasOccursCheck: boolean): Value {
  const state = stateIn(list);
  const unifier = new Unifier({ ...kanren().library, hasOccursCheck }, state);
  return unifier.run(left, right) !== null && new Trail(list).extended(unifier.bindings);
}

const NATIVES: NativeTable = {
  var: variableLabelled,
  walk: (term, list) => stateIn(list).walk(term),
  'walk*': (term, list) => resolved(stateIn(list), term),
  unify: (left, right, list) => unifiedIn(left, right, list, kanren().edition.hasOccursCheck),
};

/** `prefix` starts the names that answers give to fresh variables. */
export function substitutionsWith(prefix: string): Library {
  const nameOf = (number: Value): Sym => Sym.of(prefix + brief(number));
  const named = (term: Value, list: Value): Value => {
    const size = asItems(list).length;
    const { names, rename } = renaming((count) => nameOf(size + count));
    substitute(PAIRS, stateIn(list), term, rename);
    return new Trail(list).extended([...names].flat());
  };
  return { natives: { ...NATIVES, 'reify-name': nameOf, 'reify-s': named }, values: { 'empty-s': () => NIL } };
}
