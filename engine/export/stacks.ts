import { Display, sourceText } from '../insight/display';
import { reachedRanges, stepCapacity, unbrokenRangesWithin } from '../insight/recorded';
import { Kind, type Step } from '../trace/events';
import type { Site } from '../trace/site';
import type { StepRange } from '../trace/step-range';
import { formAt, siteAt, type Trace } from '../trace/trace';

/** What lies deeper counts toward its ancestor at this depth. */
const MAX_DEPTH = 250;

const FRAME_KINDS: ReadonlySet<number> = new Set([
  Kind.Form,
  Kind.Call,
  Kind.TailCall,
  Kind.Primitive,
  Kind.Realize,
  Kind.Query,
  Kind.Relation,
]);

export interface Frame {
  readonly name: string;
  /** Where it is defined, if that is known, or else where it is called. */
  readonly site: Site;
}

/** A stretch of steps, all taken to be inside the frame that `frame` began. */
export interface Sample {
  readonly step: Step;
  readonly length: number;
  readonly frame: Step;
}

/** The forms, calls and relations that each step is inside. A frame is known by the step that began it. */
export class Stacks {
  readonly ranges: readonly StepRange[];
  private readonly innermost: Int32Array;
  private readonly depths: Uint8Array;

  constructor(
    private readonly trace: Trace,
    within?: StepRange,
  ) {
    const { events, forms } = trace;
    this.innermost = new Int32Array(stepCapacity(trace));
    this.depths = new Uint8Array(stepCapacity(trace));
    reachedRanges(trace).forEach(({ first, last }, index) => {
      for (let step = first; step <= last; step++) {
        if (events.kind(step) === 0) continue;
        const around = step === first ? 0 : this.innermost[events.parent(step)] || forms[index].firstStep;
        const isFrame = FRAME_KINDS.has(events.kind(step)) && this.depths[around] < MAX_DEPTH;
        this.innermost[step] = isFrame ? step : around;
        if (isFrame) this.depths[step] = this.depths[around] + 1;
      }
    });
    this.ranges = unbrokenRangesWithin(trace, within);
  }

  get stepCount(): number {
    return this.ranges.reduce((sum, { first, last }) => sum + last - first + 1, 0);
  }

  /** Looks at one step in `stride`. */
  *samples(stride: number): Generator<Sample> {
    for (const { first, last } of this.ranges) {
      for (let step = first; step <= last; step += stride) {
        yield { step, length: Math.min(stride, last - step + 1), frame: this.innermost[step] };
      }
    }
  }

  /** 1 for a top-level form. */
  depthOf(frame: Step): number {
    return this.depths[frame];
  }

  /** 0 for a top-level form. */
  callerOf(frame: Step): Step {
    const { trace } = this;
    if (this.depths[frame] === 1) return 0;
    return this.innermost[trace.events.parent(frame)] || formAt(trace, frame).firstStep;
  }

  describe(frame: Step): Frame {
    const { trace } = this;
    const site = siteAt(trace, frame);
    const kind = trace.events.kind(frame);
    if (kind === Kind.Form || kind === Kind.Query) return { name: sourceText(site) || 'search', site };
    const subject = trace.events.subject(frame);
    const shape = trace.shape(subject, frame, 0);
    if (shape.kind === 'lazy') return { name: `realize ${shape.noun}`, site };
    const name = shape.kind === 'goal' ? shape.name : new Display(trace, frame).text(subject);
    return { name, site: shape.kind === 'function' && shape.site.id !== 0 ? shape.site : site };
  }
}
