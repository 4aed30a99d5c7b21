import type { Step } from '../events';
import type { Site } from '../site';
import type { Context } from './contexts';
import type { ConjunctionCount, GoalCount } from './tally';

/** The states that pass one goal of a conjunction. */
export class GoalFlow {
  entered = 0;
  left = 0;
  failed = 0;
  firstStep: Step = 0;
  isImpure = false;
  isCompound = false;
  isRecursive = false;

  constructor(
    readonly flow: Flow,
    readonly site: Site,
    readonly index: number,
  ) {}

  enter(step: Step): void {
    if (this.entered++ === 0) this.firstStep = step;
  }
}

/** The states that pass through a conjunction that the user wrote. */
export class Flow {
  readonly goals: readonly GoalFlow[];

  constructor(
    sites: readonly Site[],
    readonly isQuery: boolean,
    /** Where it was entered last. */
    public context: Context,
  ) {
    this.goals = sites.map((site, index) => new GoalFlow(this, site, index));
  }

  /** Gives the counts since the last call, if there are any. */
  harvest(knowsExits: boolean): ConjunctionCount[] {
    if (this.goals.every(({ entered }) => entered === 0)) return [];
    const goals = this.goals.map((goal): GoalCount => {
      const { site, entered, firstStep, isImpure, isCompound, isRecursive } = goal;
      return {
        site: site.id,
        entered,
        left: this.statesOutOf(goal, knowsExits),
        firstStep,
        isImpure,
        isCompound,
        isRecursive,
      };
    });
    for (const goal of this.goals) goal.entered = goal.left = goal.failed = goal.firstStep = 0;
    return [{ isQuery: this.isQuery, goals }];
  }

  private statesOutOf({ index, entered, left, failed, isCompound }: GoalFlow, knowsExits: boolean): number | undefined {
    if (index + 1 < this.goals.length) return this.goals[index + 1].entered;
    if (!isCompound) return Math.max(0, entered - failed);
    return knowsExits ? left : undefined;
  }
}
