import type { Site } from '../../trace/site';
import type { Value } from '../../values/value';
import { Block, Closure, Native, type BlockCode, type Lambda } from '../callable';
import { byShortcut, invokeInFull } from '../invoke';
import type { Machine } from '../machine';
import { SUSPENDED, type Outcome } from '../outcome';
import { suspend, type Node, type Resumable, type Slots } from './node';
import type { Operand } from './operand';
import type { PlaceNode } from './variables';

const CALLEE = -1;

export class CallNode implements Node, Resumable {
  constructor(
    protected readonly callee: Operand,
    protected readonly args: readonly Operand[],
    protected readonly site: Site,
    private readonly isTail: boolean,
  ) {}

  run(machine: Machine, slots: Slots): Outcome {
    const callee = this.callee.run(machine, slots);
    if (callee === SUSPENDED) return suspend(machine, this, slots, CALLEE);
    return this.evaluateFrom(machine, slots, callee, 0, new Array<Value>(this.args.length));
  }

  resume(machine: Machine, slots: Slots, outcome: Outcome, index: number, saved: readonly Value[]): Outcome {
    if (index === CALLEE) return this.evaluateFrom(machine, slots, outcome as Value, 0, []);
    // The callee waits in the place of the argument that was suspended.
    const values = saved.slice();
    values[index] = outcome as Value;
    return this.evaluateFrom(machine, slots, saved[index], index + 1, values);
  }

  private evaluateFrom(machine: Machine, slots: Slots, callee: Value, start: number, values: Value[]): Outcome {
    const { args } = this;
    for (let index = start; index < args.length; index++) {
      const outcome = args[index].run(machine, slots);
      if (outcome === SUSPENDED) {
        values[index] = callee;
        return suspend(machine, this, slots, index, values);
      }
      values[index] = outcome;
    }
    const quick = args.length === 2 ? byShortcut(machine, callee, values[0], values[1], this.site) : undefined;
    return quick ?? this.call(machine, callee, values);
  }

  protected call(machine: Machine, callee: Value, values: Value[]): Outcome {
    // A plain native returns at once, so calling it keeps the caller on the stack at no cost.
    const isTailCall = this.isTail && (!(callee instanceof Native) || callee.transfers);
    return isTailCall ? machine.tailCall(callee, values, this.site) : invokeInFull(machine, callee, values, this.site);
  }
}

/** A call with two arguments. Most are arithmetic, which then needs no array. */
export class BinaryCallNode extends CallNode {
  override run(machine: Machine, slots: Slots): Outcome {
    const callee = this.callee.run(machine, slots);
    if (callee === SUSPENDED) return suspend(machine, this, slots, CALLEE);
    const left = this.args[0].run(machine, slots);
    if (left === SUSPENDED) return suspend(machine, this, slots, 0, [callee]);
    const right = this.args[1].run(machine, slots);
    if (right === SUSPENDED) return suspend(machine, this, slots, 1, [left, callee]);
    return byShortcut(machine, callee, left, right, this.site) ?? this.call(machine, callee, [left, right]);
  }
}

function capture(machine: Machine, slots: Slots, places: readonly PlaceNode[]): Value[] {
  const captured = new Array<Value>(places.length);
  for (let index = 0; index < places.length; index++) captured[index] = places[index].run(machine, slots);
  return captured;
}

export class LambdaNode implements Node {
  constructor(
    private readonly lambda: Lambda,
    private readonly captures: readonly PlaceNode[],
  ) {}

  run(machine: Machine, slots: Slots): Value {
    return new Closure(this.lambda, capture(machine, slots, this.captures));
  }
}

export class BlockNode implements Node {
  constructor(
    private readonly code: BlockCode,
    private readonly captures: readonly PlaceNode[],
  ) {}

  run(machine: Machine, slots: Slots): Value {
    return new Block(this.code, capture(machine, slots, this.captures));
  }
}
