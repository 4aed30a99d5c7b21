import { countWhile } from '../../trace/bisect';
import { Kind, type Ref, type Step } from '../../trace/events';
import { IntColumn } from '../../trace/int-column';
import type { CollectionShape, LazyShape } from '../../trace/shape';
import { formAt, type Trace } from '../../trace/trace';
import { memoized } from '../memo';
import { stepCapacity } from '../recorded';
import { countUpTo } from './spans';
import { stagesOf, type Stage, type Stages } from './stages';
import { addTrials, isRound, pairUp, type Outcome, type Trial } from './trials';

/** More than any chunk. Past it, a cell has handed over to a collection that was there already. */
const ITEMS_READ_PER_CELL = 100;
const TABLES_KEPT = 24;

/** What lies after a row's last slot, and from which step on that is known. */
export interface RowEnd {
  readonly kind: 'end' | 'unrealized' | 'more' | 'cycle' | 'error' | 'unfinished' | 'value';
  readonly step: Step;
}

/** The items of a sequence in order, with a slot between them for each one that was tried and dropped. */
export class Slots {
  /** Undefined for a dropped one. */
  readonly values: Ref[] = [];
  readonly starts = new IntColumn();
  readonly dones = new IntColumn();
  /** The first step of the trial behind it, or 0. */
  readonly trials = new IntColumn();
  /** The Realize that computed it, or 0 if it was there from the start. */
  readonly cells = new IntColumn();
  /** The slot that begins its chunk, or -1 if it was computed alone. */
  readonly chunks = new IntColumn();
  /** How many items there are up to and including it. */
  readonly kept = new IntColumn();
  /** When the stage was at work. */
  readonly work = { starts: new IntColumn(), ends: new IntColumn() };
  /** From this slot on, the work was cut short and gave no items. */
  lostFrom = Infinity;
  end: RowEnd = { kind: 'end', step: 0 };

  /** `isHandWritten`: the user's own recursion makes the cells, rather than a library function. */
  constructor(readonly isHandWritten = false) {}

  get length(): number {
    return this.values.length;
  }

  /** How many slots had been begun at `step`. */
  begunAt(step: Step): number {
    return countWhile(this.length, (slot) => this.starts.at(slot) <= step);
  }

  doneAt(step: Step): number {
    return countWhile(this.length, (slot) => this.dones.at(slot) <= step);
  }

  /** How many items the first `count` slots hold. */
  itemsIn(count: number): number {
    return count === 0 ? 0 : this.kept.at(count - 1);
  }

  /** The slot of item number `index`, from 0. */
  slotOfItem(index: number): number {
    return countWhile(this.length, (slot) => this.kept.at(slot) <= index);
  }

  chunkSize(slot: number): number {
    const start = this.chunks.at(slot);
    let end = slot + 1;
    while (start >= 0 && end < this.length && this.chunks.at(end) === start) end++;
    return start < 0 ? 1 : end - start;
  }

  add(item: Ref, start: Step, done: Step, trial: Step, cell: Step, chunk: number): void {
    const last = this.length - 1;
    this.starts.push(last < 0 ? start : Math.max(start, this.starts.at(last)));
    this.dones.push(last < 0 ? done : Math.max(done, this.dones.at(last)));
    this.kept.push(this.itemsIn(this.length) + Number(item !== undefined));
    this.trials.push(trial);
    this.cells.push(cell);
    this.chunks.push(chunk);
    this.values.push(item);
  }
}

/** Follows a stage's cells from its head, as they stand at the end of the run. */
class Walk {
  readonly slots: Slots;
  private readonly trace: Trace;
  /** The cells met so far, but for those in `slots.work`, which can be millions. */
  private readonly visited = new Set<Step>();
  private trials: Trial[] = [];
  /** The cell whose content is being read, and the last step that has been searched for trials. */
  private cell: Step = 0;
  private searchedTo: Step = 0;
  private readyAt: Step;

  constructor(
    private readonly stages: Stages,
    private readonly stage: Stage,
  ) {
    this.trace = stages.trace;
    this.slots = new Slots(stage.maker === undefined);
    this.readyAt = stage.seenAt ?? stage.madeAt;
    for (let next = stage.head; next !== undefined;) next = this.follow(next);
  }

  private follow(ref: Ref): Ref {
    const shape = this.trace.shape(ref, stepCapacity(this.trace), ITEMS_READ_PER_CELL);
    if (shape.kind === 'lazy') return this.enter(ref, shape);
    if (shape.kind === 'collection' && shape.family === 'sequence') return this.read(shape);
    this.flush([]);
    return this.finish('end');
  }

  private enter(cell: Ref, { realizedAt, content, transparent }: LazyShape): Ref {
    const { events } = this.trace;
    const start = realizedAt === 0 ? this.stages.unfinished.get(cell) : events.cause(realizedAt) || undefined;
    if (start === undefined) {
      this.flush([]);
      return this.finish(realizedAt === 0 ? 'unrealized' : 'more');
    }
    if (this.hasVisited(start)) return this.finish('cycle');
    const last = realizedAt || events.end(start) || formAt(this.trace, start).lastStep;
    this.cell = start;
    if (this.stages.ids.at(start) === this.stage.id && start > this.searchedTo) {
      addTrials(this.stages, this.stage, start, last, this.trials);
      this.slots.work.starts.push(start);
      this.slots.work.ends.push(last);
      this.searchedTo = last;
    } else {
      this.visited.add(start);
    }
    this.readyAt = Math.max(this.readyAt, last);
    if (events.kind(last) !== Kind.Realized) return this.breakOff(last);
    if (transparent || this.slots.length > 0 || this.stages.of(content, last) === this.stage) return content;
    this.trials = [];
    this.flush([content]);
    return this.finish('value');
  }

  private hasVisited(cell: Step): boolean {
    const { starts } = this.slots.work;
    const count = cell > this.searchedTo ? 0 : countUpTo(starts, cell);
    return this.visited.has(cell) || (count > 0 && starts.at(count - 1) === cell);
  }

  /** The cell never got its content, so whatever its trials gave is lost. */
  private breakOff(last: Step): undefined {
    const { events } = this.trace;
    const hasFailed = events.kind(last) === Kind.Throw || formAt(this.trace, last).error !== undefined;
    this.slots.lostFrom =
      this.slots.length +
      this.trials.filter(({ start, cell }) => cell !== this.cell || isRound(this.trace, start)).length;
    this.flush([]);
    return this.finish(
      hasFailed ? 'error' : 'unfinished',
      hasFailed && events.kind(last) !== Kind.Throw ? last - 1 : last,
    );
  }

  private read({ items, omitted, tail }: CollectionShape): Ref {
    if (items.length > 0 || tail === undefined) this.flush(items);
    if (omitted > 0 || items.length === ITEMS_READ_PER_CELL) return this.finish('more');
    return tail === undefined ? this.finish('end') : tail;
  }

  private flush(items: readonly Ref[]): void {
    const { slots, trace } = this;
    const outcomes = pairUp(trace, this.trials, items);
    const cellOf = ({ trial }: Outcome): Step =>
      trial === undefined || isRound(trace, trial.start) ? this.cell : trial.cell;
    // Rounds share a cell whenever some are dropped, so they are a chunk only if they give several items.
    const canBeChunk =
      this.stages.ids.at(this.cell) === this.stage.id &&
      (items.length > 1 || !isRound(trace, this.trials[0]?.start ?? 0));
    let chunk = -1;
    outcomes.forEach((outcome, index) => {
      const { trial, item } = outcome;
      const cell = cellOf(outcome);
      if (index === 0 || cellOf(outcomes[index - 1]) !== cell) {
        const hasCompany = index + 1 < outcomes.length && cellOf(outcomes[index + 1]) === cell;
        chunk = canBeChunk && hasCompany ? slots.length : -1;
      }
      const start =
        trial?.start ?? (this.stages.ids.at(cell) === this.stage.id && items.length === 1 ? cell : this.readyAt);
      slots.add(item, start, trial?.done ?? this.readyAt, trial?.start ?? 0, cell, chunk);
    });
    this.trials = [];
  }

  private finish(kind: RowEnd['kind'], step = this.readyAt): undefined {
    this.slots.end = { kind, step };
    return undefined;
  }
}

export const slotsOf = memoized((trace, stageId: number) => {
  const stages = stagesOf(trace);
  return new Walk(stages, stages.all[stageId - 1]).slots;
}, TABLES_KEPT);

/** The first `count` items of a collection that is argument number `member` of a call. They are there from the start. */
export const slotsOfArgument = memoized((trace, call: Step, member: number, count: number) => {
  const slots = new Slots();
  const shape = trace.shape(trace.list(trace.events.detail(call))[member], call, count);
  if (shape.kind !== 'collection') return slots;
  for (const item of shape.items) slots.add(item, 0, 0, 0, 0, -1);
  slots.end = { kind: shape.omitted > 0 || shape.items.length === count ? 'more' : 'end', step: 0 };
  return slots;
}, TABLES_KEPT);
