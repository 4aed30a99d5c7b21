import type { Site } from '../trace/site';
import type { Raised } from '../values/errors';
import type { Value } from '../values/value';
import type { Activation } from './activation';
import type { Machine } from './machine';
import { ABANDONED, type Frame, type Outcome } from './outcome';

export interface NativeCode {
  run(args: Value[]): Outcome;
}

/** Runs native code. If the machine abandons it, leaves a frame that will run it again. */
export function runNative(machine: Machine, code: NativeCode, args: Value[], entries?: readonly unknown[]): Outcome {
  const { journal, budget, site, height } = machine;
  const { cursor, end } = journal;
  const { repeatable } = budget;
  budget.repeatable = 0;
  journal.cursor = end;
  if (entries !== undefined) journal.restore(entries);
  try {
    return code.run(args);
  } catch (signal) {
    if (signal !== ABANDONED) throw signal;
    budget.takeBack(machine.step);
    machine.height = height;
    return machine.save(new RestartFrame(code, args, site, journal.since(end), machine.isAnswerAwaited));
  } finally {
    budget.repeatable = repeatable;
    journal.cursor = cursor;
    journal.end = end;
  }
}

class RestartFrame implements Frame {
  constructor(
    private readonly code: NativeCode,
    private readonly args: Value[],
    private readonly site: Site,
    private readonly entries: readonly unknown[],
    private readonly isAnswerAwaited: boolean,
  ) {}

  resume(machine: Machine, outcome: Outcome): Outcome {
    machine.site = this.site;
    return runNative(machine, this.code, this.args, this.isAnswerAwaited ? [...this.entries, outcome] : this.entries);
  }

  /** The native may have a `rescue` in place, so it runs again and meets the error where it was abandoned. */
  recover(machine: Machine, error: Raised): Outcome {
    if (!this.entries.some((entry) => entry instanceof RescuePoint)) throw error;
    machine.site = this.site;
    machine.undeliveredError = error;
    return runNative(machine, this.code, this.args, this.entries);
  }
}

/** The journal entry of a `rescue` in progress. */
export class RescuePoint {
  constructor(readonly activation: Activation) {}
}
