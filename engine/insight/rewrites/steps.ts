import { Kind, type Ref, type Step } from '../../trace/events';
import { formAt, type Trace } from '../../trace/trace';
import { recordedRange } from '../recorded';

/** The name in `opened` that shows the permutations which the term order refuses. */
export const REFUSED = 'refused permutations';

export function isRewriting(kind: number): boolean {
  return kind >= Kind.Simplify && kind <= Kind.Simplified;
}

/** What a Rewrite or a Refused holds. */
export interface Attempt {
  readonly rule: string;
  readonly sides: readonly Ref[];
  /** The part that the rule matched, and what it makes of it. */
  readonly part: Ref;
  readonly result: Ref;
  readonly matched: readonly { readonly name: string; readonly term: Ref }[];
}

export function attemptAt(trace: Trace, step: Step): Attempt | undefined {
  const kind = trace.events.kind(step);
  if (kind !== Kind.Rewrite && kind !== Kind.Refused) return undefined;
  const [rule, sides, parts, match] = trace.list(trace.events.detail(step));
  const [part, result] = trace.list(parts);
  const matched = trace
    .list(match)
    .flatMap((name, index, all) => (index % 2 === 0 ? [{ name: trace.text(name), term: all[index + 1] }] : []));
  return { rule: trace.text(rule), sides: trace.list(sides), part, result, matched };
}

export function partsOf(trace: Trace, term: Ref): readonly Ref[] {
  const shape = trace.shape(term, 0, Infinity);
  return shape.kind === 'collection' ? shape.items : [];
}

/** The arguments to follow from the goal down to the part that the step rewrites. */
export function pathAt(trace: Trace, step: Step): number[] {
  const { events } = trace;
  const part = attemptAt(trace, step)?.part;
  const path: number[] = [];
  for (let [before, after] = [events.subject(step), events.result(step)]; before !== part;) {
    const [ours, theirs] = [partsOf(trace, before), partsOf(trace, after)];
    const changed = ours.flatMap((item, index) => (item === theirs[index] ? [] : [index]));
    if (changed.length !== 1 || ours.length !== theirs.length) break;
    path.push(changed[0]);
    [before, after] = [ours[changed[0]], theirs[changed[0]]];
  }
  return path;
}

const MOST_IN_CYCLE = 12;
/** How often a row of rules must come round at the end of a run to be called a cycle. */
const LEAST_ROUNDS = 8;

/** The steps of one round of the rules that a stopped form kept repeating, if it did. */
export function cycleIn(trace: Trace, step: Step): Step[] {
  const form = formAt(trace, step);
  if (form.stopped === undefined) return [];
  const { first, last } = recordedRange(trace, form);
  const latest: Step[] = [];
  for (let earlier = last; earlier >= first && latest.length < MOST_IN_CYCLE * LEAST_ROUNDS; earlier--) {
    if (trace.events.kind(earlier) === Kind.Rewrite) latest.push(earlier);
  }
  const rules = latest.map((at) => attemptAt(trace, at)?.rule);
  for (let period = 1; period * LEAST_ROUNDS <= rules.length; period++) {
    if (rules.every((rule, index) => index < period || rule === rules[index - period]))
      return latest.slice(0, period).reverse();
  }
  return [];
}
