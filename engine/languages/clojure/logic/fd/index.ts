import { ListedGoal } from '../../../../logic/compound-goals';
import type { Goal } from '../../../../logic/goals';
import { optional, variadic, type NativeSpec } from '../../../../machine/natives';
import { host } from '../../../../values/host';
import type { Value } from '../../../../values/value';
import type { Bundle } from '../../bundle';
import { macro } from '../../expander/macro';
import { constraining, solving } from '../constraints/goal';
import { conjunctionPlan } from '../search/goals';
import { inPlace, requireGoals } from '../syntax/macros';
import { AT_MOST, EQUAL, FiniteConstraint, PRODUCT, SUM, UNEQUAL, type Rule } from './arithmetic';
import { allDifferent } from './distinct';
import { domainOfValues, interval } from './domains';
import { expandEquations } from './equations';
import source from './fd.clj?raw';
import { declareDomain } from './membership';

/** A relation that imposes `rules` on its arguments, taken in the order `places`. */
function relation(name: string, places: readonly number[], ...rules: Rule[]): [string, NativeSpec] {
  const goalFor = (...args: Value[]): Goal => {
    const terms = places.map((place) => args[place]);
    return solving(`fd/${name}`, args, (solver, goal) =>
      rules.every((rule) => solver.impose(new FiniteConstraint(goal, rule, terms))),
    );
  };
  return [
    name,
    places.length === 2 ? (a: Value, b: Value) => goalFor(a, b) : (a: Value, b: Value, c: Value) => goalFor(a, b, c),
  ];
}

function declaring(name: string, terms: readonly Value[], domain: Value): Goal {
  return solving(name, [...terms, domain], (solver, goal) =>
    terms.every((term) => declareDomain(term, domain, solver, goal)),
  );
}

/** What `fd/in` expands to. Like a `fresh`, it gives the other branches a turn first. */
export function inDomain(args: Value[]): Goal {
  const goal = declaring('fd/in', args.slice(0, -1), args[args.length - 1]);
  return new ListedGoal({ ...conjunctionPlan('fd/in', host.site, 1), delay: 'fresh' }, [goal]);
}

export const FINITE_DOMAINS: Bundle = {
  natives: [
    Object.fromEntries([
      relation('==', [0, 1], EQUAL),
      relation('!=', [0, 1], UNEQUAL),
      relation('<=', [0, 1], AT_MOST),
      relation('>=', [1, 0], AT_MOST),
      relation('<', [0, 1], AT_MOST, UNEQUAL),
      relation('>', [1, 0], AT_MOST, UNEQUAL),
      relation('+', [0, 1, 2], SUM),
      relation('-', [1, 2, 0], SUM),
      relation('*', [0, 1, 2], PRODUCT),
      relation('quot', [1, 2, 0], PRODUCT),
    ]),
    {
      interval: optional(1, (from: Value, to?: Value) => (to === undefined ? interval(0, from) : interval(from, to))),
      domain: variadic(0, domainOfValues),
      dom: (term, domain) => declaring('fd/dom', [term], domain),
      distinct: (list) => constraining('fd/distinct', [list], (goal) => allDifferent(goal, list)),
    },
  ],
  macros: [
    {
      in: macro(0, Infinity, (args, scope) => {
        requireGoals(args.slice(1), 'fd/in takes variables and then a domain. It', scope);
        return inPlace(scope, 'in-domain', ...args);
      }),
      eq: macro(0, Infinity, expandEquations),
    },
  ],
  sources: [{ name: 'clojure/core/logic/fd.clj', text: source }],
};
