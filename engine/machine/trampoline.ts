import type { Raised } from '../values/errors';
import type { Value } from '../values/value';
import type { Activation } from './activation';
import type { Machine } from './machine';
import { SUSPENDED, type Outcome, type Stack } from './outcome';

/** The rest of a computation. */
export interface Continuation {
  readonly stack: Stack | null;
  readonly activation: Activation;
}

/** Thrown to go on from a continuation in place of the present stack. */
export class Jump {
  constructor(
    readonly target: Continuation,
    readonly value: Value,
  ) {}
}

/** Runs frames from the heap, each with an empty JavaScript stack above this point. */
export class Trampoline {
  stack: Stack | null = null;

  constructor(private readonly machine: Machine) {}

  /** Takes over the frames that the last suspension saved. */
  adopt(): void {
    const { saved } = this.machine;
    for (let frame = saved.pop(); frame !== undefined; frame = saved.pop()) this.stack = { frame, below: this.stack };
  }

  /** Adds its own frames to those of the last suspension, for a trampoline further out. */
  handOver(): void {
    for (; this.stack !== null; this.stack = this.stack.below) this.machine.saved.push(this.stack.frame);
  }

  /** Gives `value` to the top frame, and goes on until the stack is empty or suspends. */
  run(value: Value): Value | typeof SUSPENDED {
    const { machine } = this;
    const { height } = machine;
    let outcome: Outcome = value;
    let error: Raised | null = null;
    while (this.stack !== null && outcome !== SUSPENDED) {
      const { frame } = this.stack;
      this.stack = this.stack.below;
      try {
        if (error === null) {
          outcome = frame.resume(machine, outcome);
        } else if (frame.recover !== undefined) {
          outcome = frame.recover(machine, error);
          error = null;
        }
      } catch (signal) {
        machine.height = height;
        error = machine.asRaised(signal);
      }
    }
    if (error !== null) throw error;
    return outcome as Value | typeof SUSPENDED;
  }
}
