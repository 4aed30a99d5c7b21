import { countWhile } from './bisect';
import type { EventLog } from './event-log';
import type { Ref, Step } from './events';
import type { FormResult } from './form-result';
import type { Schedule } from './schedule';
import type { Shape } from './shape';
import type { Site } from './site';

/** A finished run, as everything that looks at it sees it. */
export interface Trace {
  readonly forms: readonly FormResult[];
  readonly events: EventLog;
  readonly schedule: Schedule;
  readonly sites: readonly Site[];
  /** One level of a value as it was at `step`, with at most `limit` items. */
  shape(value: Ref, step: Step, limit: number): Shape;
  /** The members of a reference that an event documents as a list; none if it is absent. */
  list(ref: Ref): readonly Ref[];
  /** A reference that an event documents as a name or a text. */
  text(ref: Ref): string;
  /** The steps at which a value was changed in place, in order. */
  changes(value: Ref): readonly Step[];
}

export function siteAt(trace: Trace, step: Step): Site {
  return trace.sites[trace.events.siteId(step)];
}

/** The form that `step` belongs to. */
export function formAt(trace: Trace, step: Step): FormResult {
  const { forms } = trace;
  return forms[Math.max(0, countWhile(forms.length, (index) => forms[index].firstStep <= step) - 1)];
}
