import type { Raised } from '../values/errors';
import type { Value } from '../values/value';
import type { Machine } from './machine';

/** The stack is moving to the heap. Whoever gets this saves a frame for its unfinished work, and passes it on. */
export const SUSPENDED = Symbol('suspended');
/** The machine holds a call to make in place of the current one. */
export const TAIL_CALL = Symbol('tail call');
/** The innermost loop has its new values. */
export const RECUR = Symbol('recur');

/** What evaluating gives. TAIL_CALL and RECUR come only from tail positions. */
export type Outcome = Value | typeof SUSPENDED | typeof TAIL_CALL | typeof RECUR;

/** Unfinished work, on the heap. A continuation can resume a frame many times, so resuming never changes it. */
export interface Frame {
  resume(machine: Machine, outcome: Outcome): Outcome;
  /** Takes an error from the frames above. Without this, the error passes by. */
  recover?(machine: Machine, error: Raised): Outcome;
}

export interface Stack {
  readonly frame: Frame;
  readonly below: Stack | null;
}

/** Thrown through native code in place of SUSPENDED. */
export const ABANDONED = Object.freeze({ signal: 'abandoned' });

/** Thrown to end a form that is past a limit. No program can catch it. */
export class Halt {
  constructor(readonly reason: 'steps' | 'memory') {}
}
