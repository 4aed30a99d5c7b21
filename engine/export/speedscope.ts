import type { Step } from '../trace/events';
import { placeOf } from '../trace/site';
import type { Recording } from './recording';
import { Stacks } from './stacks';

/** Each sample spells out its whole stack, so a longer run is looked at less often. */
const MAX_SAMPLES = 50_000;

interface SpeedscopeFrame {
  readonly name: string;
  readonly file?: string;
  readonly line?: number;
  readonly col?: number;
}

/** A speedscope profile whose weights are steps. It is of the sampled kind, since interleaved branches do not nest. */
export function speedscopeOf({ trace, program, range }: Recording): object {
  const stacks = new Stacks(trace, range);
  const table = new FrameTable(stacks);
  const samples: number[][] = [];
  const weights: number[] = [];
  let previous: Step = 0;
  for (const { frame, length } of stacks.samples(Math.ceil(stacks.stepCount / MAX_SAMPLES))) {
    if (frame === previous) {
      weights[weights.length - 1] += length;
    } else {
      samples.push(table.stackOf(frame));
      weights.push(length);
    }
    previous = frame;
  }
  const name = program.fileName;
  return {
    $schema: 'https://www.speedscope.app/file-format-schema.json',
    exporter: 'unfoldo',
    name,
    shared: { frames: table.frames },
    profiles: [{ type: 'sampled', name, unit: 'none', startValue: 0, endValue: stacks.stepCount, samples, weights }],
  };
}

/** Gives one number to all calls of a function or a relation. */
class FrameTable {
  readonly frames: SpeedscopeFrame[] = [];
  private readonly byName = new Map<string, number>();
  private readonly byStep = new Map<Step, number>();

  constructor(private readonly stacks: Stacks) {}

  /** From the outermost frame in. */
  stackOf(innermost: Step): number[] {
    const stack: number[] = [];
    for (let frame = innermost; frame !== 0; frame = this.stacks.callerOf(frame)) {
      stack.push(this.byStep.get(frame) ?? this.add(frame));
    }
    return stack.reverse();
  }

  private add(frame: Step): number {
    const { name, site } = this.stacks.describe(frame);
    const { file, line, column } = placeOf(site);
    const index =
      this.byName.get(name) ?? this.frames.push(site.id === 0 ? { name } : { name, file, line, col: column }) - 1;
    this.byName.set(name, index);
    this.byStep.set(frame, index);
    return index;
  }
}
