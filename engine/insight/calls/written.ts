import { Kind, type Step } from '../../trace/events';
import { siteAt, type Trace } from '../../trace/trace';

/** The innermost of a step and those that led to it that the user wrote. */
export function writtenStep(trace: Trace, step: Step): Step {
  const { events } = trace;
  let written = step;
  while (siteAt(trace, written).origin === 'library' && events.parent(written) !== 0) {
    // A library function may have handed its work to another, in a call that took its place.
    const replaced = events.kind(written) === Kind.TailCall ? events.cause(written) : 0;
    written = events.kind(replaced) === 0 ? events.parent(written) : replaced;
  }
  return written;
}
