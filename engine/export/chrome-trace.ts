import { clipped, Display } from '../insight/display';
import { Kind, type Step } from '../trace/events';
import { placeOf } from '../trace/site';
import type { Trace } from '../trace/trace';
import type { Recording } from './recording';
import { Stacks } from './stacks';

/** A run that needs more is looked at less often. */
const MAX_SLICES = 300_000;
const MAX_MARKS = 20_000;
const CHARS_OF_A_MARK = 120;
const THREAD = { pid: 1, tid: 1 };

/** A frame, for as long as it is on the stack without a break. A branch that takes many turns has many. */
interface Slice {
  readonly frame: Step;
  readonly first: Step;
  last: Step;
}

/** A trace in Chrome's Trace Event Format, where a microsecond stands for a step. */
export function chromeTraceOf({ trace, program, range, bookmarks }: Recording): object {
  const stacks = new Stacks(trace, range);
  const { slices, stride } = finestSlices(stacks);
  const marks = [
    ...marksIn(trace, stacks),
    ...bookmarks.map(({ step, note }) => ({ step, name: `bookmark: ${note}` })),
  ];
  const events = [
    ...slices.map(({ frame, first, last }) => {
      const { name, site } = stacks.describe(frame);
      const { file, line } = placeOf(site);
      const args = { step: frame, ...(site.id !== 0 && { source: `${file}:${line}` }) };
      return { ph: 'X', name, ts: first, dur: last - first + 1, ...THREAD, args };
    }),
    ...marks.map(({ step, name }) => ({ ph: 'i', s: 't', name, ts: step, ...THREAD })),
  ];
  return {
    traceEvents: [
      { ph: 'M', name: 'process_name', ...THREAD, args: { name: program.fileName } },
      { ph: 'M', name: 'thread_name', ...THREAD, args: { name: 'steps (1 µs = 1 step)' } },
      ...events.sort((a, b) => a.ts - b.ts),
    ],
    otherData: { exporter: 'unfoldo', stepsPerSample: stride },
  };
}

function finestSlices(stacks: Stacks): { slices: Slice[]; stride: number } {
  for (let stride = 1; ; stride *= 2) {
    const slices = slicesOf(stacks, stride, stride < stacks.stepCount ? MAX_SLICES : Infinity);
    if (slices !== undefined) return { slices, stride };
  }
}

/** In the order in which they begin, callers first. Undefined if there would be more than `most`. */
function slicesOf(stacks: Stacks, stride: number, most: number): Slice[] | undefined {
  const slices: Slice[] = [];
  const open: Slice[] = [];
  let last: Step = 0;
  const closeDownTo = (depth: number): void => open.splice(depth).forEach((slice) => (slice.last = last));
  for (const { step, length, frame } of stacks.samples(stride)) {
    // Nothing is known of the steps in a gap.
    if (step > last + 1) closeDownTo(0);
    const entered: Slice[] = [];
    let shared = frame;
    for (; shared !== 0 && open[stacks.depthOf(shared) - 1]?.frame !== shared; shared = stacks.callerOf(shared)) {
      entered.unshift({ frame: shared, first: step, last: step });
    }
    closeDownTo(stacks.depthOf(shared));
    open.push(...entered);
    if (slices.push(...entered) > most) return undefined;
    last = step + length - 1;
  }
  closeDownTo(0);
  return slices;
}

function marksIn(trace: Trace, { ranges }: Stacks): { step: Step; name: string }[] {
  const marks: { step: Step; name: string }[] = [];
  for (const { first, last } of ranges) {
    for (let step = first; step <= last && marks.length < MAX_MARKS; step++) {
      const name = markAt(trace, step);
      if (name !== undefined) marks.push({ step, name });
    }
  }
  return marks;
}

function markAt(trace: Trace, step: Step): string | undefined {
  const { events } = trace;
  switch (events.kind(step)) {
    case Kind.Answer:
      return `answer ${events.index(step)}: ${new Display(trace, step).text(events.subject(step), CHARS_OF_A_MARK)}`;
    case Kind.Output:
      return `output: ${clipped(trace.text(events.subject(step)), CHARS_OF_A_MARK)}`;
    case Kind.Throw:
      return `error: ${new Display(trace, step).text(events.subject(step), CHARS_OF_A_MARK)}`;
    default:
      return undefined;
  }
}
