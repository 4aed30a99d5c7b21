import { isCall, Kind, type Step } from '../../trace/events';
import { positionOf } from '../../trace/site';
import type { Trace } from '../../trace/trace';
import { reachedRanges } from '../recorded';
import type { Cursor } from '../topics';
import { lanesByStep } from '../visibility';
import { calleeSiteReader } from './callee';
import { lineOf } from './wording';

export interface Breakpoints {
  readonly file: string;
  /** A place on each marked line. */
  readonly offsets: readonly number[];
}

/** The nearest shown step, in `direction` and through the whole program, at which the run arrives at one of the lines. */
export function nextBreak(
  trace: Trace,
  { file, offsets, direction, ...cursor }: Cursor & Breakpoints & { readonly direction: 1 | -1 },
): Step | undefined {
  const arrives = arrivalTest(trace, { file, offsets }, lanesByStep(trace, cursor));
  const ranges = reachedRanges(trace);
  for (const { first, last } of direction === 1 ? ranges : ranges.reverse()) {
    let step = direction === 1 ? Math.max(first, cursor.step + 1) : Math.min(last, cursor.step - 1);
    for (; step >= first && step <= last; step += direction) if (arrives(step)) return step;
  }
  return undefined;
}

/**
 * A line has many steps, and only the first of a visit is an arrival. A visit starts where the run comes from another
 * line, goes round a loop, or enters a function that begins on the line. Coming back from a call starts none.
 */
function arrivalTest(trace: Trace, { file, offsets }: Breakpoints, lanes: Uint8Array): (step: Step) => boolean {
  const { events } = trace;
  const source = trace.sites.find((site) => site.file.name === file)?.file;
  const lines = source === undefined ? [] : offsets.map((offset) => positionOf(source, offset).line);
  const marked = Int32Array.from(trace.sites, (site) =>
    site.file === source && site.origin !== 'library' && lines.includes(lineOf(site)) ? lineOf(site) : 0,
  );
  const lineAt = (step: Step): number => marked[events.siteId(step)];
  const isShown = (step: Step): boolean => lanes[step] !== 0 || events.kind(step) === Kind.Form;
  const calleeSite = calleeSiteReader(trace);
  const enteredLine = (step: Step): number =>
    isCall(events.kind(step)) && calleeSite(step).origin === 'program' ? marked[calleeSite(step).id] : 0;
  return (step) => {
    if (!isShown(step)) return false;
    if (enteredLine(step) !== 0) return true;
    const kind = events.kind(step);
    if (lineAt(step) === 0 || (kind === Kind.Return && isShown(events.cause(step)))) return false;
    if (kind === Kind.Form) return true;
    let previous = step - 1;
    while (!isShown(previous)) previous--;
    if (events.kind(previous) === Kind.Recur) return true;
    const hasEntered = events.parent(step) === previous && enteredLine(previous) === lineAt(step);
    return !hasEntered && lineAt(previous) !== lineAt(step);
  };
}
