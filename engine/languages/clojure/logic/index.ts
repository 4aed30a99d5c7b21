import { FAIL, SUCCEED } from '../../../logic/goals';
import { State } from '../../../logic/state';
import type { Bundle } from '../bundle';
import { INTERNAL, LOGIC, PROTOCOLS } from './names';
import { GOAL_NATIVES, INTERNAL_NATIVES, PROTOCOL_NATIVES, STATE_NATIVES, TERM_NATIVES } from './natives';
import relations from './relations.clj?raw';
import { StateValue } from './search/by-hand';
import { Search } from './search/run';
import { GOAL_MACROS } from './syntax/macros';
import { MATCHING_MACROS } from './syntax/matching';
import { GOAL_FORMS } from './syntax/specials';

const CORE_LOGIC: Bundle = {
  natives: [TERM_NATIVES, GOAL_NATIVES, STATE_NATIVES],
  macros: [GOAL_MACROS, MATCHING_MACROS],
  values: {
    succeed: () => SUCCEED,
    's#': () => SUCCEED,
    fail: () => FAIL,
    'u#': () => FAIL,
    'empty-s': () => new StateValue(State.empty(new Search())),
  },
  sources: [{ name: 'clojure/core/logic.clj', text: relations }],
};

/** core.logic's namespaces, by name. */
export const LOGIC_NAMESPACES: Readonly<Record<string, readonly Bundle[]>> = {
  [LOGIC]: [CORE_LOGIC],
  [PROTOCOLS]: [{ natives: [PROTOCOL_NATIVES] }],
  [INTERNAL]: [{ natives: [INTERNAL_NATIVES], specials: GOAL_FORMS }],
};
