import { UnifyGoal, type Goal } from '../../../../logic/goals';
import { LogicVariable } from '../../../../logic/variable';
import { vectorOf } from '../../../../values/collections';
import { equals } from '../../../../values/equality';
import { listOf } from '../../../../values/sequences';
import { Sym } from '../../../../values/symbols';
import type { Value } from '../../../../values/value';
import { textOf } from '../../printer/print';
import { subtreesOf, verdictOf } from '../constraints/collections';
import type { Solver } from '../constraints/solver';
import type { Constraint, Verdict } from '../constraints/store';
import { Nom } from '../terms/nom';
import { replacing, type Reifier } from '../terms/reify';
import { leavesOf, TERMS } from '../terms/terms';
import { newVariable } from '../terms/variables';
import { Tie } from './tie';

type Swap = readonly [Value, Value];

/** `name` must not occur free in `term`. */
export function freshness(goal: Goal, name: Value, term: Value): Constraint {
  return {
    goal,
    watched: [name, term],
    revise(solver) {
      const [nom, value] = [solver.walk(name), solver.walk(term)];
      const isUnknown = nom instanceof LogicVariable;
      if (equals(nom, value) || !(isUnknown || nom instanceof Nom)) return solver.violate(goal, 'false');
      if (isUnknown ? !TERMS.isCompound(value) || value instanceof Tie : value instanceof LogicVariable)
        return 'waiting';
      if (value instanceof Tie && equals(value.nom, nom)) return 'met';
      return verdictOf(subtreesOf(value).every((part) => solver.impose(freshness(goal, nom, part))));
    },
    residue(names) {
      const [nom, value] = [names.known(name), names.known(term)];
      return nom instanceof Sym && !(value instanceof LogicVariable)
        ? new Sym(`${nom.name}#${textOf(value)}`)
        : undefined;
    },
  };
}

/** The term with two noms exchanged. A fresh variable gives way to a new one, which follows it once it is bound. */
export function swapped(term: Value, swap: Swap, solver: Solver, goal: Goal): Value {
  return replacing(solver.state, term, (unknown) => {
    if (unknown instanceof Nom)
      return equals(unknown, swap[0]) ? swap[1] : equals(unknown, swap[1]) ? swap[0] : unknown;
    const image = newVariable(unknown.name);
    solver.impose(new Suspension(goal, image, unknown, swap));
    return image;
  });
}

/** Each of two terms is the other with two noms exchanged. */
class Suspension implements Constraint {
  readonly watched: readonly [Value, Value];

  constructor(
    readonly goal: Goal,
    image: Value,
    original: Value,
    private readonly swap: Swap,
  ) {
    this.watched = [image, original];
  }

  revise(solver: Solver): Verdict {
    const { goal, swap } = this;
    const [first, second] = this.watched.map((term) => solver.walk(term));
    if (first instanceof LogicVariable && second instanceof LogicVariable) {
      return first === second ? verdictOf(swap.every((nom) => solver.impose(freshness(goal, nom, first)))) : 'waiting';
    }
    const [known, other] = first instanceof LogicVariable ? [second, first] : [first, second];
    const linked = linkedTo(other, solver);
    if (leavesOf(known, (part) => solver.walk(part)).some((leaf) => linked.has(leaf)))
      return solver.violate(goal, 'false');
    return verdictOf(solver.unify(new UnifyGoal(goal.site, swapped(known, swap, solver, goal), other)));
  }

  residue(names: Reifier): Value | undefined {
    const [first, second, ...noms] = [...this.watched, ...this.swap].map((term) => names.known(term));
    if (first instanceof LogicVariable || second instanceof LogicVariable || !noms.every((nom) => nom instanceof Sym))
      return undefined;
    return listOf([new Sym('swap'), vectorOf(noms), first, second]);
  }
}

/** The fresh variables that suspensions tie to `term`. None of them may occur in its value, or it would be endless. */
function linkedTo(term: Value, solver: Solver): Set<Value> {
  const linked = new Set<Value>(term instanceof LogicVariable ? [term] : []);
  for (const variable of linked) {
    for (const { constraint } of solver.attributesOf(variable as LogicVariable)?.watchers ?? []) {
      const ends = constraint instanceof Suspension ? constraint.watched.map((end) => solver.walk(end)) : [];
      for (const end of ends) if (end instanceof LogicVariable) linked.add(end);
    }
  }
  return linked;
}
