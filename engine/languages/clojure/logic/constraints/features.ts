import { UnifyGoal, type Goal } from '../../../../logic/goals';
import type { State } from '../../../../logic/state';
import type { Unifier } from '../../../../logic/unify';
import { LogicVariable } from '../../../../logic/variable';
import type { CollectionShape } from '../../../../trace/shape';
import type { Site } from '../../../../trace/site';
import { EMPTY_MAP, PersistentMap } from '../../../../values/collections';
import { Fault } from '../../../../values/errors';
import { host } from '../../../../values/host';
import { listOf } from '../../../../values/sequences';
import type { Value } from '../../../../values/value';
import { classNameOf, defineKind } from '../../java/kinds';
import { logic } from '../names';
import type { NativeGoal } from '../search/goals';
import { isCollection } from '../terms/lcons';
import { SpecialTerm } from '../terms/match';
import { verdictOf } from './collections';
import { constraining } from './goal';

const PARTIAL_MAP = 'clojure.core.logic.PMap';

/** Unifies with any map that has its entries. Maps inside it are partial too. */
export class PartialMap extends SpecialTerm {
  readonly map: PersistentMap;

  constructor(
    entries: Value,
    private readonly site: Site = host.site,
  ) {
    super();
    this.map = wantedMap(entries, site);
  }

  get parts(): Value[] {
    return [this.map];
  }

  withParts([map]: readonly Value[]): Value {
    return new PartialMap(map, this.site);
  }

  match(other: Value, unifier: Unifier): boolean {
    if (!(other instanceof PersistentMap)) return unifier.mismatch(this, other);
    return this.map.entries().every(({ key, value: wanted }) => {
      if (!other.has(key)) return unifier.mismatch(this, other);
      const found = unifier.walk(other.get(key) ?? null);
      if (found instanceof LogicVariable) {
        return unifier.provided(
          (state, branch) => havingFeatures(found, wanted, this.site).apply(state, branch) as State | null,
        );
      }
      return unifier.unify(wanted instanceof PersistentMap ? new PartialMap(wanted, this.site) : wanted, found);
    });
  }

  shape(limit: number): CollectionShape {
    return { ...this.map.shape(limit), family: 'other', noun: 'partial map', close: ' …}' };
  }
}

function wantedMap(entries: Value, site: Site): PersistentMap {
  if (entries === null || isCollection(entries))
    return EMPTY_MAP.conj(entries instanceof PersistentMap ? entries : (entries?.seq() ?? null));
  const hint =
    'featurec needs a map here. If the wanted value was meant for a fresh variable inside the map, this is a flaw in ' +
    'core.logic, which then takes that value for a map too. Bind the variable first.';
  throw new Fault('argument', `Don't know how to create ISeq from: ${classNameOf(entries)}`, { site, hint });
}

/** `featurec`: once it is known, `term` must be a map with at least the entries of `features`. */
export function havingFeatures(term: Value, features: Value, site = host.site): NativeGoal {
  return constraining(
    'featurec',
    [term, features],
    (goal: Goal) => ({
      goal,
      watched: [term],
      revise(solver) {
        const wanted = solver.walk(features);
        if (solver.walk(term) instanceof LogicVariable || wanted instanceof LogicVariable) return 'waiting';
        return verdictOf(solver.unify(new UnifyGoal(site, new PartialMap(wanted, site), term)));
      },
      residue(names) {
        if (features instanceof LogicVariable)
          return listOf([logic('featurec'), names.reify(term), names.reify(features)]);
        const wanted = names.reify(wantedMap(features, site));
        return listOf([logic('featurec'), names.known(term), wanted]);
      },
      flawIn: (state) =>
        state.walk(term) instanceof LogicVariable
          ? undefined
          : 'This featurec was never checked. It needs the entries to be known by the time that the map is.',
    }),
    site,
  );
}

defineKind(PartialMap, { className: PARTIAL_MAP, print: ({ map }) => [`#${PARTIAL_MAP}`, { value: map }] });
