import type { Context } from './contexts';

/** A token has room for about four times as many. */
const MOST_POSITIONS = 500_000;

/** The goals, clauses and relations that a state leaves all at once, because each is the last of the one around it. */
class ExitSet {
  /** How many states have left them. */
  states = 0;
  readonly positions = new Map<Context, Position>();

  /** `members` are in the order of their ids. Since none is there twice, recursion makes no new sets. */
  constructor(readonly members: readonly Context[]) {}
}

/** Where a branch is: its context, and what it leaves if the goal in hand holds. */
export interface Position {
  readonly id: number;
  readonly context: Context;
  readonly exits: ExitSet;
}

/** Counts the states that come out of goals. No event tells of that: a branch simply goes on with a later goal. */
export class Exits {
  readonly positions: Position[] = [];
  /** False once there are too many positions to tell apart. */
  isExact = true;
  private readonly none = new ExitSet([]);
  private readonly sets = new Map<string, ExitSet>([['', this.none]]);
  private readonly plain: Position[] = [];
  private used: ExitSet[] = [];

  /** The position of a step that is no part of a search. */
  outsideSearch(context: Context): Position {
    return (this.plain[context.id] ??= this.add(context, this.none));
  }

  /** The position inside `context`, which ends whatever `around` ends, if that is given. */
  inside(context: Context, around?: Position): Position {
    const outer = around?.exits ?? this.none;
    const known = outer.positions.get(context);
    if (known !== undefined) return known;
    this.isExact &&= this.positions.length < MOST_POSITIONS;
    if (!this.isExact) return this.outsideSearch(context);
    const position = this.add(context, this.including(outer, context));
    outer.positions.set(context, position);
    return position;
  }

  /** A state goes on from `position`. */
  leave({ exits }: Position): void {
    if (exits.states++ === 0) this.used.push(exits);
  }

  /** Adds the states since the last call to the counts of their contexts and goals. */
  settle(): void {
    for (const set of this.used) {
      // Relations that call each other can each have several contexts in one set.
      const distinct = new Map(set.members.map((context) => [context.description.identity ?? context, context]));
      for (const context of distinct.values()) context.answers += set.states;
      for (const goal of new Set(set.members.map((context) => context.goal))) if (goal) goal.left += set.states;
      set.states = 0;
    }
    this.used = [];
  }

  private including(set: ExitSet, context: Context): ExitSet {
    const isCounted = context.goal !== undefined || context.description.role !== undefined;
    if (!isCounted || set.members.includes(context)) return set;
    const members = [...set.members, context].sort((a, b) => a.id - b.id);
    const key = members.map(({ id }) => id).join();
    const larger = this.sets.get(key) ?? new ExitSet(members);
    this.sets.set(key, larger);
    return larger;
  }

  private add(context: Context, exits: ExitSet): Position {
    const position = { id: this.positions.length, context, exits };
    this.positions.push(position);
    return position;
  }
}
