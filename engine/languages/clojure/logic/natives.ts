import { UnifyGoal } from '../../../logic/goals';
import { State } from '../../../logic/state';
import { LogicVariable } from '../../../logic/variable';
import { optional, type NativeTable } from '../../../machine/natives';
import { host } from '../../../values/host';
import { EMPTY_LIST } from '../../../values/sequences';
import type { Value } from '../../../values/value';
import { isTruthy } from '../forms';
import { prStr, textOf } from '../printer/print';
import { ChoiceValue, stateIn, StateValue } from './search/by-hand';
import { allOf, anyOf, everyOf, NativeGoal, testGoal } from './search/goals';
import { LCons, lcons } from './terms/lcons';
import { Reifier, resolved } from './terms/reify';
import { namedVariable, newVariable } from './terms/variables';
import { TERMS } from './terms/terms';
import { renaming, substitute } from '../../../logic/substitute';
import { cast } from '../java/exceptions';
import { Kind } from '../../../trace/events';

export const TERM_NATIVES: NativeTable = {
  lvar: optional(0, (name?: Value, isUnique?: Value) =>
    name === undefined || isUnique === undefined || isTruthy(isUnique)
      ? newVariable(textOf(name ?? null))
      : namedVariable(name),
  ),
  'lvar?': (value) => value instanceof LogicVariable,
  lcons,
  'lcons?': (value) => value instanceof LCons,
  'tree-term?': (value) => TERMS.isCompound(value),
};

export const GOAL_NATIVES: NativeTable = {
  '==': (left, right) => new UnifyGoal(host.site, left, right),
  conso: (head, tail, list) => new UnifyGoal(host.site, lcons(head, tail), list, 'conso', [head, tail, list]),
  emptyo: (list) => new UnifyGoal(host.site, EMPTY_LIST, list, 'emptyo', [list]),
  nilo: (term) => new UnifyGoal(host.site, null, term, 'nilo', [term]),
  'and*': allOf,
  'or*': anyOf,
  everyg: everyOf,
};

/** For goals that are written by hand. */
export const STATE_NATIVES: NativeTable = {
  unify(given, left, right) {
    const start = stateIn(given);
    const branch = start.continuation();
    const state = branch.bind(start.state, new UnifyGoal(host.site, left, right, 'unify'));
    return state && new StateValue(state, branch);
  },
  'walk*': (given, term) => resolved(stateIn(given).state, term),
  '-reify': (given, term) => new Reifier(stateIn(given).state).reify(term),
  'subst?': (value) => value instanceof StateValue,
  choice: (first, rest) => new ChoiceValue(first, rest),
};

const PAIR = 'clojure.core.logic.protocols.LConsSeq';

export const PROTOCOL_NATIVES: NativeTable = {
  walk: (given, term) => stateIn(given).state.walk(term),
  lfirst: (pair) => cast(pair, LCons, PAIR).head,
  lnext: (pair) => cast(pair, LCons, PAIR).tail,
};

export const INTERNAL_NATIVES: NativeTable = {
  'fresh-test': (wanted, term) =>
    testGoal(wanted ? 'lvaro' : 'nonlvaro', [term], (state) => state.walk(term) instanceof LogicVariable === wanted),

  'is-true'(value) {
    if (isTruthy(value) && value !== true) {
      host.note(`pred holds only if its function returns true itself, so it fails on ${prStr(value)}.`);
    }
    return new UnifyGoal(host.site, value, true);
  },

  effect: (name, action) =>
    new NativeGoal(String(name), [], (state, branch, goal) => {
      host.call(action, [host.once(() => new StateValue(state))]);
      branch.emit(Kind.Succeed, goal);
      return state;
    }),

  'copy-of'(term) {
    return substitute(TERMS, State.empty({}), term, renaming(() => newVariable()).rename);
  },
};
