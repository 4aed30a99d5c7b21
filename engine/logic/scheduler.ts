import { stackOverflow } from '../machine/invoke';
import type { Machine } from '../machine/machine';
import { Kind, type Ref } from '../trace/events';
import { Swap } from '../trace/schedule';
import type { Token } from '../trace/sink';
import { NO_SITE, type Site } from '../trace/site';
import type { Value } from '../values/value';
import { Branch } from './branch';
import { BuildFrame, framed, hasMerge, QuestionFrame, rebound, rejoined, RUNNING, StandIn, type Frame } from './frames';
import { CompoundGoal, type Plan } from './compound-goals';
import { ConstantGoal, Goal, PrimitiveGoal, RelationGoal, SequelGoal, UnifyGoal } from './goals';
import type { Library } from './library';
import { Conjunction, OpenGoal } from './open-goal';
import { suspendsAt, type Delay, type SearchOrder } from './orders';
import { recordFrames } from './record-schedule';
import { State } from './state';
import { Blocked, canGoOn, Clauses, Ended, Idle, Merge, Question, Stream, Suspended, followedBy, Then } from './stream';
import type { Deferred, Pending, Todo } from './stream';
import { blockedQuestion } from './tables';
import { Unifier } from './unify';
import { SHARED } from './variable';

/** What the scheduler does next: the method of that name, on its registers. */
type Move = 'solve' | 'enter' | 'evaluate' | 'force' | 'deliver' | 'block';

/**
 * Runs goals and pending work until they give a stream, with `merge` and `bind` as frames on a stack of its own.
 *
 * It is native code that may be abandoned and called again. Each move makes its requests of the machine before it
 * changes a register, so a move that was cut short is simply made again.
 */
export class Scheduler {
  private readonly order: SearchOrder;
  private move: Move = 'deliver';
  private frames: Frame | null = null;
  private nesting = 0;

  // The goal in hand, and its place in the trace.
  private goal: Value = null;
  private conjunction: Conjunction | null = null;
  private site: Site = NO_SITE;
  private parent: Token = 0;
  private index = 0;
  private cause: Token = 0;

  // The state for the goal in hand; or, with `rest`, the stream to deliver.
  private state: State | null = null;
  private rest: Pending | null = null;

  constructor(
    private readonly machine: Machine,
    private readonly library: Library,
    /** False for a search inside a goal, which is no part of the schedule. */
    private readonly isScheduled: boolean,
  ) {
    this.order = library.order;
  }

  startGoal(goal: Value, state: State, { site, parent, index, cause }: Branch): void {
    Object.assign(this, { move: 'solve', goal, state, site, parent, index, cause, rest: null });
  }

  startPending(pending: Pending): void {
    this.move = 'force';
    this.rest = pending;
  }

  /** Starts a query's conjunction, whose states go on to `finish`. */
  startQuery(query: OpenGoal, finish: Goal): void {
    const conjunction = new Conjunction(query, 0);
    conjunction.goals.push(finish);
    this.site = query.goal.site;
    this.parent = this.cause = this.machine.activation.token;
    query.token = conjunction.token = this.emit(Kind.Query, query.goal.outline, query.variables, conjunction.goals);
    this.begin(conjunction, 0, query.state);
  }

  /** Runs what was started. With `throughSuspensions`, it goes on until it has a state or nothing is left. */
  run(throughSuspensions: boolean): Stream {
    const { machine } = this;
    const checkpoint = machine.journal.cursor;
    for (;;) {
      if (this.move === 'solve') this.solve(this.goal, this.state as State);
      else if (this.move === 'evaluate') this.evaluate(this.conjunction as Conjunction, this.index);
      else if (this.move === 'enter') this.enter(this.goal as RelationGoal | CompoundGoal, this.state as State);
      else if (this.move === 'force') this.force(this.rest as Pending);
      else if (this.move === 'block') this.block(this.rest as Blocked, this.frames);
      else if (this.frames !== null) this.deliver(this.frames);
      else if (throughSuspensions && this.state === null && canGoOn(this.rest)) this.move = 'force';
      else return new Stream(this.state, this.cause, this.rest);
      machine.checkpoint(checkpoint);
    }
  }

  /** Marks a step at which no branch runs. The schedule holds `waiting` as the other side of a merge with nothing. */
  markWaiting(token: Token, waiting: Pending): void {
    if (this.machine.sink?.schedule) this.markSchedule(token, this.mergeFrame(this.frames, waiting, Swap.Never));
  }

  private solve(goal: Value, state: State): void {
    if (goal instanceof CompoundGoal) {
      this.placeAt(goal.plan.site);
      return this.suspendOrEnter(goal, goal.outline, goal.plan.delay, state);
    }
    if (goal instanceof UnifyGoal) return this.unify(goal, state);
    if (goal instanceof RelationGoal) {
      this.placeAt(goal.site);
      this.parent = this.emit(Kind.Relation, goal);
      this.index = 0;
      return this.suspendOrEnter(goal, goal, 'relation', state);
    }
    if (goal instanceof Goal) this.placeAt(goal.site);
    if (goal instanceof ConstantGoal) {
      this.emit(goal.holds ? Kind.Succeed : Kind.Fail, goal);
      this.give(goal.holds ? state : null, null);
    } else {
      const branch = this.branch();
      const isPrimitive = goal instanceof PrimitiveGoal;
      this.accept(isPrimitive ? goal.apply(state, branch) : this.library.applyAsGoal(goal, state, branch), branch);
    }
  }

  private suspendOrEnter(
    goal: RelationGoal | CompoundGoal,
    outline: Goal,
    delay: Delay | undefined,
    state: State,
  ): void {
    if (delay === undefined || !suspendsAt(this.order, delay)) this.move = 'enter';
    else
      this.give(null, new Suspended(goal, state, this.site, this.parent, this.index, this.emit(Kind.Suspend, outline)));
  }

  private placeAt(site: Site): void {
    if (site !== NO_SITE) this.site = site;
  }

  private unify(goal: UnifyGoal, state: State): void {
    this.placeAt(goal.site);
    if (state.store !== null) {
      const branch = this.branch();
      return this.accept(branch.unify(state, goal.left, goal.right, goal), branch);
    }
    const unifier = new Unifier(this.library, state);
    const unified = unifier.run(goal.left, goal.right);
    this.emit(unified === null ? Kind.Clash : Kind.Unify, goal, unifier.bindings, unifier.clash ?? undefined);
    if (unified === null || unifier.sequels === null) return this.give(unified, null);
    this.goal = new SequelGoal(goal, unifier.sequels);
    this.state = unified;
  }

  /** Takes over what a library's own goal has done. */
  private accept(outcome: State | null | Stream | Goal, branch: Branch): void {
    const hasOwnCause = outcome instanceof Stream && outcome.found !== null;
    this.cause = hasOwnCause ? outcome.cause : branch.cause;
    this.markSchedule(branch.cause);
    if (outcome instanceof Goal) this.goal = outcome;
    else if (!(outcome instanceof Stream)) this.give(outcome, null);
    else if (outcome.found === null && outcome.rest instanceof Blocked) this.hold(outcome.rest);
    else this.give(outcome.found, outcome.rest);
  }

  private enter(goal: RelationGoal | CompoundGoal, state: State): void {
    if (goal instanceof RelationGoal) {
      this.goal = goal.body;
      this.move = 'solve';
      return;
    }
    const { machine } = this;
    // Without tail calls, goals that nest and never suspend overflow the real system's stack.
    if (this.nesting > machine.dialect.maxCallDepth && !machine.dialect.hasTailCalls) throw stackOverflow(machine);
    const own = state.stretch === SHARED ? state.forked() : state;
    const open = new OpenGoal(machine, this.library.terms, goal, own, this.nesting + 1);
    if (goal.plan.mode !== 'all') {
      open.token = this.emit(Kind.Choice, goal.outline);
      return this.tryClauses(open, 0);
    }
    const conjunction = new Conjunction(open, 0);
    open.token = conjunction.token = this.emit(Kind.Conjunction, goal.outline, open.variables, conjunction.goals);
    this.begin(conjunction, 0, own);
  }

  private tryClauses(choice: OpenGoal, index: number): void {
    const { plan } = choice.goal;
    const { length } = plan.clauses;
    if (index === length) return this.give(null, null);
    if (plan.mode === 'any' && (index + 1 < length || this.order.endsClausesWithEmpty)) {
      this.frames = this.mergeFrame(this.frames, new Clauses(choice, index + 1), this.swapIn(plan));
    }
    const clause = new Conjunction(choice, index);
    this.site = clause.clause.site;
    this.parent = this.cause = choice.token;
    this.index = index;
    clause.token = this.emit(Kind.Clause, choice.goal.outline, undefined, clause.goals);
    if (plan.mode !== 'any') this.frames = new QuestionFrame(this.frames, clause);
    this.begin(clause, 0, choice.state.forked(), plan.mode !== 'any');
  }

  /** Runs a conjunction from `index` on, or else only that goal. */
  private begin(conjunction: Conjunction, index: number, state: State, isAlone = false): void {
    const { length } = conjunction.goals;
    if (index === length) return this.give(state, null);
    if (index + 1 < length && !isAlone) this.awaitRest(conjunction, index + 1);
    this.state = state;
    this.conjunction = conjunction;
    this.index = index;
    this.move = 'evaluate';
  }

  private awaitRest(conjunction: Conjunction, index: number): void {
    this.frames = conjunction.nestsLeft(this.order)
      ? new BuildFrame(this.frames, conjunction, index)
      : this.thenFrame(this.frames, { conjunction, index, next: null });
  }

  private evaluate(conjunction: Conjunction, index: number): void {
    this.take(conjunction, index, this.build(conjunction, index));
    this.nesting = conjunction.owner.nesting;
  }

  private build({ owner, clause, goals, token }: Conjunction, index: number): Value {
    if (index >= clause.goals.length) return goals[index] as Value;
    const goal = (goals[index] = owner.part(this.machine, clause.offset + index));
    this.machine.sink?.fill(token, index, outlineOf(goal));
    return goal;
  }

  private take(conjunction: Conjunction, index: number, goal: Value): void {
    this.goal = goal;
    this.site = conjunction.clause.goals[index] ?? NO_SITE;
    this.parent = conjunction.token;
    this.index = index;
    this.move = 'solve';
  }

  private force(root: Pending): void {
    let pending = root;
    let { frames } = this;
    let depth = 0;
    for (; ; depth++) {
      if (pending instanceof Merge) {
        const { first, second, swap } = pending;
        if (pending.isReusable) pending.above = frames;
        frames = pending.isReusable ? pending : this.mergeFrame(frames, second, swap);
        pending = first;
      } else if (pending instanceof Then) {
        if (pending.isReusable) pending.above = frames;
        frames = pending.isReusable ? pending : this.thenFrame(frames, pending.todo);
        pending = pending.source;
      } else if (pending instanceof Question) {
        frames = new QuestionFrame(frames, pending.clause);
        pending = pending.source;
      } else break;
    }
    this.frames = frames;
    this.rest = pending;
    this.nesting = 0;
    this.machine.budget.charge(depth);
    if (pending instanceof Suspended) this.resume(pending);
    else if (pending instanceof Clauses) this.tryClauses(pending.choice, pending.index);
    else if (pending instanceof Idle) this.pass(pending);
    else if (pending instanceof Ended) this.give(null, null);
    else if (pending instanceof Blocked) this.hold(pending);
    else {
      const branch = (pending as Deferred).branch.copy();
      this.accept((pending as Deferred).force(branch), branch);
    }
  }

  private resume({ goal, state, site, parent, index, token }: Suspended): void {
    this.goal = goal;
    this.state = state;
    this.site = site;
    this.parent = parent;
    this.index = index;
    this.cause = token;
    this.emit(Kind.Resume, outlineOf(goal));
    this.machine.sink?.close(token, this.machine.step, undefined);
    this.move = 'enter';
  }

  private pass({ source, parent, cause }: Idle): void {
    // A turn that no other branch could have had is no step.
    if (hasMerge(this.frames)) {
      const token = this.machine.record(Kind.Pass, NO_SITE, parent, cause, 0, undefined, undefined, undefined);
      this.markWaiting(token, source);
    }
    this.give(null, source);
  }

  /** Passes the stream up through the frames, until one has work to start. */
  private deliver(innermost: Frame): void {
    for (let frame: Frame | null = innermost; frame !== null && this.move === 'deliver'; frame = this.frames) {
      if (this.state === null && this.rest !== null && (frame = this.passUp(this.rest, frame)) === null) return;
      if (frame instanceof Merge) this.merge(frame);
      else if (frame instanceof Then) this.bind(frame.above, frame.todo);
      // These evaluate goal expressions, so each is a move of its own.
      else if (frame instanceof BuildFrame) return this.buildAndBind(frame);
      else return this.decide(frame);
    }
  }

  /** A suspended stream starts no work in a merge or a bind. Gives the first frame of another kind. */
  private passUp(suspended: Pending, innermost: Frame): Frame | null {
    let rest = suspended;
    let frame: Frame | null = innermost;
    for (; frame !== null; frame = frame.above) {
      if (frame instanceof Merge) rest = rejoined(frame, rest, frame.swap !== Swap.Never);
      else if (frame instanceof Then) rest = rebound(frame, rest);
      else break;
    }
    this.rest = rest;
    return (this.frames = frame);
  }

  private merge(frame: Merge): void {
    this.frames = frame.above;
    if (this.rest === null) {
      this.rest = frame.second;
      if (this.state === null) this.move = 'force';
    } else this.rest = rejoined(frame, this.rest, frame.swap === Swap.Always);
  }

  private bind(above: Frame | null, todo: Todo): void {
    const { state, rest } = this;
    this.frames = above;
    if (state === null) {
      if (rest !== null) this.rest = followedBy(rest, todo);
      return;
    }
    const { conjunction, index, next } = todo;
    if (next !== null) this.frames = this.thenFrame(this.frames, next);
    if (rest !== null) {
      const others = followedBy(rest, next === null ? todo : { conjunction, index, next: null });
      const other = this.order.idlesAfterPassingOn ? new Idle(others, conjunction.token, this.cause) : others;
      const { plan } = conjunction.owner.goal;
      this.frames = this.mergeFrame(this.frames, other, plan.mode === 'all' ? this.swapIn(plan) : this.order.swap);
    }
    if (!conjunction.nestsLeft(this.order)) this.begin(conjunction, index, state);
    else this.take(conjunction, index, conjunction.goals[index] as Value);
  }

  private buildAndBind(frame: BuildFrame): void {
    this.bind(this.buildFor(frame), { conjunction: frame.conjunction, index: frame.index, next: null });
  }

  /** Evaluates the frame's goal, and gives the frames that follow it. */
  private buildFor({ above, conjunction, index }: BuildFrame): Frame | null {
    if (conjunction.goals[index] === undefined) this.build(conjunction, index);
    this.nesting = conjunction.owner.nesting;
    return index + 1 < conjunction.goals.length ? new BuildFrame(above, conjunction, index + 1) : above;
  }

  private decide({ above, clause }: QuestionFrame): void {
    const { owner, goals, clauseIndex } = clause;
    if (this.order.conjunctionNests === 'left') {
      // The real system builds the clause's other goals before it looks at the stream. One is built each move.
      const unbuilt = goals.findIndex((goal) => goal === undefined);
      if (unbuilt !== -1) return void this.build(clause, unbuilt);
    }
    this.frames = above;
    if (this.state === null) {
      if (this.rest === null) this.tryClauses(owner, clauseIndex + 1);
      else this.rest = new Question(this.rest, clause);
      return;
    }
    this.site = clause.clause.site;
    this.parent = clause.token;
    this.index = 0;
    this.emit(Kind.Commit, owner.goal.outline);
    if (owner.goal.plan.mode === 'once') this.rest = null;
    if (goals.length > 1) this.awaitRest(clause, 1);
  }

  /** Passes a blocked stream up one frame. It becomes a suspended one as soon as a waiter is ready. */
  private block(blocked: Blocked, frame: Frame | null): void {
    this.machine.budget.charge(blocked.waiters.length);
    if (frame instanceof QuestionFrame) throw blockedQuestion(frame.clause.clause.site);
    if (frame instanceof StandIn) {
      this.frames = frame.above;
      return this.hold(new Blocked([...blocked.waiters, ...(frame.second as Blocked).waiters]));
    }
    const resumed = frame === null && !this.isScheduled ? null : blocked.resumed(this.order.swap);
    if (resumed !== null || frame === null) {
      this.give(null, resumed ?? blocked);
    } else if (frame instanceof Merge) {
      this.frames = framed(new StandIn(RUNNING, blocked, frame.swap), frame.above, false);
      this.startPending(frame.second);
    } else if (frame instanceof BuildFrame) {
      const later = this.buildFor(frame);
      this.frames = this.thenFrame(later, { conjunction: frame.conjunction, index: frame.index, next: null });
    } else {
      this.frames = frame.above;
      this.rest = blocked.followedBy(frame.todo);
    }
  }

  private hold(blocked: Blocked): void {
    this.give(null, blocked);
    this.move = 'block';
  }

  private give(found: State | null, rest: Pending | null): void {
    this.state = found;
    this.rest = rest;
    this.move = 'deliver';
  }

  private mergeFrame(above: Frame | null, other: Pending, swap: Swap): Merge {
    return framed(new Merge(RUNNING, other, swap), above, this.isScheduled);
  }

  private thenFrame(above: Frame | null, todo: Todo): Then {
    return framed(new Then(RUNNING, todo), above, this.isScheduled);
  }

  private swapIn({ interleaves }: Plan): Swap {
    return interleaves === true ? Swap.Always : this.order.swap;
  }

  private branch(): Branch {
    return new Branch(this.machine, this.library, this.site, this.parent, this.index, this.cause);
  }

  private emit(kind: Kind, subject?: Ref, detail?: Ref, result?: Ref): Token {
    this.machine.budget.searchSteps++;
    this.cause = this.machine.record(kind, this.site, this.parent, this.cause, this.index, subject, detail, result);
    this.markSchedule(this.cause);
    return this.cause;
  }

  private markSchedule(token: Token, frames = this.frames): void {
    const writer = this.machine.sink?.schedule;
    if (writer && this.isScheduled && token === this.machine.step) writer.mark(token, recordFrames(writer, frames));
  }
}

function outlineOf(goal: Value): Value {
  return goal instanceof CompoundGoal ? goal.outline : goal;
}
