/** The procedures with which the books' last chapters work on variables and substitutions. */
import type { State } from '../../../../logic/state';
import { Unifier } from '../../../../logic/unify';
import type { NativeTable } from '../../../../machine/natives';
import { NIL } from '../../../../values/pair';
import type { Value } from '../../../../values/value';
import type { Library } from '../../expander/library';
import { wrongType } from '../../library/checks';
import { brief } from '../../showing/printer';
import { kanren } from '../edition';
import { LabelledVariable, resolved } from '../search/terms';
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

export const SUBSTITUTIONS: Library = { natives: NATIVES, values: { 'empty-s': () => NIL } };
