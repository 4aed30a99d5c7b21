import { Kind, type Step } from '../../trace/events';
import type { Trace } from '../../trace/trace';
import { displayOnBranch } from '../search/bindings';
import type { Row, Rows } from '../search/branch';
import { searchStepNear } from '../search/queries';
import { Scene } from '../search/scene';
import { linkTo, type Sentence } from '../sentence';
import type { Cursor } from '../topics';
import { domainsOn, type DomainHistory } from './domains';
import { awaitedNames, variableName } from './events';
import { factsOn, type FactsModel } from './facts';
import { rangesText, type Range } from './ranges';
import { conditionsOf } from './residue';
import { constraintsOn } from './store';
import { tablesAt, type TableModel } from './tables';

export interface RemovalModel extends Row {
  readonly ranges: readonly Range[];
  readonly step: Step;
}

export interface DomainModel {
  readonly name: string;
  /** The ends of its bar. */
  readonly span: Range;
  readonly left: readonly Range[];
  readonly leftText: string;
  /** Each says which values went, and through what. */
  readonly removals: readonly RemovalModel[];
  readonly isCurrent: boolean;
}

/** What a branch knows beyond its bindings. */
export interface StoreModel {
  /** At an answer, what its `:-` means. */
  readonly conditions: readonly Sentence[];
  readonly constraints: Rows;
  readonly domains: readonly DomainModel[];
  readonly hiddenDomains: number;
  readonly facts?: FactsModel;
  readonly tables: readonly TableModel[];
  readonly hasMoreTables: boolean;
}

const WIDTH = 48;
const MOST_CONSTRAINTS = 8;
const MOST_DOMAINS = 10;
const MOST_REMOVALS = 40;
const MOST_NAMES = 4;

export function storeAt(trace: Trace, { step }: Cursor): StoreModel | undefined {
  const position = searchStepNear(trace, step);
  if (position === undefined) return undefined;
  const isAnswer = trace.events.kind(position) === Kind.Answer;
  const domains = domainsOn(trace, position);
  const shown = domains.filter(({ changedAt }, index) => index < MOST_DOMAINS || changedAt === position);
  const { tables, hasMore } = tablesAt(trace, position);
  return {
    conditions: isAnswer ? conditionsOf(displayOnBranch(trace, position), trace.events.subject(position)) : [],
    constraints: constraintRows(trace, position),
    domains: shown.map((history) => domainModel(trace, history, position)),
    hiddenDomains: domains.length - shown.length,
    facts: factsOn(trace, position),
    tables,
    hasMoreTables: hasMore,
  };
}

/** What the step does to the constraint that it is about. */
const ACTIVITY: Readonly<Partial<Record<number, string>>> = {
  [Kind.Wake]: 'awake',
  [Kind.Narrow]: 'narrowing',
  [Kind.Trial]: 'searching',
  [Kind.Discharge]: '✓ holds',
  [Kind.Violate]: '✕ broken',
};

/** The constraint in hand comes first, and then the latest. */
function constraintRows(trace: Trace, position: Step): Rows {
  const { events } = trace;
  const display = displayOnBranch(trace, position);
  const activity = ACTIVITY[events.kind(position)];
  const active = events.subject(position);
  const waiting = [...constraintsOn(trace, position)]
    .filter(([goal]) => activity === undefined || goal !== active)
    .reverse();
  const rows = waiting.slice(0, MOST_CONSTRAINTS).map(([goal, { step, watched }]): Row => {
    const names = awaitedNames(display, watched);
    const awaited = names.length > MOST_NAMES ? `${names.length} variables` : names.join(', ');
    return {
      text: display.text(goal, WIDTH),
      remark: awaited ? `waits on ${awaited}` : 'waits',
      step,
      isCurrent: goal === active,
    };
  });
  if (activity !== undefined) {
    const waker = events.result(position);
    const remark = waker === undefined ? activity : `${activity}, woken by ${variableName(display, waker)}`;
    rows.unshift({ text: display.text(active, WIDTH), remark, isCurrent: true });
  }
  return { rows, hasMore: waiting.length > MOST_CONSTRAINTS };
}

function domainModel(
  trace: Trace,
  { name, initial, left, removals, changedAt }: DomainHistory,
  position: Step,
): DomainModel {
  const bounds = [initial, left].flatMap((ranges) =>
    ranges.length > 0 ? [ranges[0][0], ranges[ranges.length - 1][1]] : [],
  );
  return {
    name,
    span: bounds.length > 0 ? [Math.min(...bounds), Math.max(...bounds)] : [0, 0],
    left,
    leftText: rangesText(left, WIDTH / 3) || 'none',
    isCurrent: changedAt === position,
    removals: removals.slice(-MOST_REMOVALS).map(({ ranges, step }) => ({
      ranges,
      step,
      text: `−${rangesText(ranges, WIDTH / 2)} by ${removerText(trace, step)}`,
      remark: linkTo(trace, step, position).label,
      isCurrent: step === position,
    })),
  };
}

function removerText(trace: Trace, step: Step): string {
  const scene = new Scene(trace, step);
  return scene.name === 'label' ? 'trying one value' : scene.goalText(WIDTH);
}
