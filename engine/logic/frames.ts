import type { NodeId, Swap } from '../trace/schedule';
import type { Conjunction } from './open-goal';
import type { Pending, Todo } from './stream';

/** What happens to the running branch's stream next. Frames chain from the branch up to the root of the search. */
export abstract class Frame {
  /** Its node in the recorded schedule, once it has one. */
  node: NodeId = 0;

  constructor(readonly above: Frame | null) {}
}

/** It is merged with `other`. */
export class MergeFrame extends Frame {
  constructor(
    above: Frame | null,
    readonly other: Pending,
    readonly swap: Swap,
  ) {
    super(above);
  }
}

/** It runs in the turn of `other`, which is blocked. If it is blocked too, the two wait as one. */
export class StandInFrame extends MergeFrame {}

/** Its states go on to these goals. */
export class ThenFrame extends Frame {
  constructor(
    above: Frame | null,
    readonly todo: Todo,
  ) {
    super(above);
  }
}

/** The conjunction's goal at `index` is evaluated, whatever the stream is, and then bound to it. */
export class BuildFrame extends Frame {
  constructor(
    above: Frame | null,
    readonly conjunction: Conjunction,
    readonly index: number,
  ) {
    super(above);
  }
}

/** It decides whether a committed choice takes this clause. */
export class QuestionFrame extends Frame {
  constructor(
    above: Frame | null,
    readonly clause: Conjunction,
  ) {
    super(above);
  }
}

export function hasMerge(innermost: Frame | null): boolean {
  let frame = innermost;
  while (frame !== null && !(frame instanceof MergeFrame)) frame = frame.above;
  return frame !== null;
}
