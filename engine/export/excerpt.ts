import { InputError } from '../input/limits';
import { unbrokenRangesWithin } from '../insight/recorded';
import { EventLog } from '../trace/event-log';
import type { Step } from '../trace/events';
import { Schedule } from '../trace/schedule';
import type { Shape } from '../trace/shape';
import { isWithin, type StepRange } from '../trace/step-range';
import { formAt, type Trace } from '../trace/trace';
import type { Recording } from './recording';

/** The part of a recording that concerns a range of steps. Every form keeps its result. */
export function excerpt(recording: Recording, range: StepRange): Recording {
  const { trace, position, bookmarks } = recording;
  const isInRange = (step: Step): boolean => isWithin(range, step);
  if (unbrokenRangesWithin(trace, range).length === 0) {
    throw new InputError('None of those steps is in the recording.');
  }
  return {
    ...recording,
    range,
    // A step is explained by the bindings, calls and choices before it, so its form is kept from the start.
    trace: traceWithin(trace, { first: formAt(trace, range.first).firstStep, last: range.last }),
    position: position && isInRange(position.step) ? position : { opened: [], ...position, step: range.first },
    bookmarks: bookmarks.filter(({ step }) => isInRange(step)),
    explanation: { findings: recording.explanation?.findings.filter(({ step }) => isInRange(step)) ?? [], tallies: [] },
  };
}

/** The trace as if the recorder had had room for these steps only. */
function traceWithin(trace: Trace, range: StepRange): Trace {
  const events = new EventLog();
  for (const { firstStep, lastStep } of trace.forms)
    [firstStep, lastStep].forEach((step) => events.copy(trace.events, step));
  for (let step = range.first; step <= range.last; step++) events.copy(trace.events, step);
  return {
    ...trace,
    events,
    schedule: scheduleWithin(trace.schedule, range),
    shape: (value, step, limit) => withoutFuture(trace.shape(value, Math.min(step, range.last), limit), range.last),
    changes: (value) => trace.changes(value).filter((step) => step <= range.last),
  };
}

function withoutFuture(shape: Shape, last: Step): Shape {
  return shape.kind === 'lazy' && shape.realizedAt > last ? { ...shape, content: undefined } : shape;
}

function scheduleWithin(whole: Schedule, { first, last }: StepRange): Schedule {
  const part = new Schedule();
  for (let step = first; step <= last; step++) {
    const frame = whole.frameAt(step);
    if (frame === undefined) continue;
    part.mark(step, frame);
    // A node names only earlier ones.
    while (part.size < frame) {
      const { kind, fields } = whole.read(part.size + 1);
      part.node(kind, ...fields);
    }
  }
  return part;
}
