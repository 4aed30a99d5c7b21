import type { Site } from '../../trace/site';
import type { Value } from '../../values/value';
import { Block, Closure, Native, type BlockCode, type Lambda } from '../callable';
import { invoke } from '../invoke';
import type { Machine } from '../machine';
import { SUSPENDED, type Outcome } from '../outcome';
import { suspend, type Node, type Resumable, type Slots } from './node';
import type { PlaceNode } from './variables';

const CALLEE = -1;

export class CallNode implements Node, Resumable {
  constructor(
    private readonly callee: Node,
    private readonly args: readonly Node[],
    private readonly site: Site,
    private readonly isTail: boolean,
  ) {}

  run(machine: Machine, slots: Slots): Outcome {
    const callee = this.callee.run(machine, slots);
    if (callee === SUSPENDED) return suspend(machine, this, slots, CALLEE);
    return this.evaluateFrom(machine, slots, callee as Value, 0, new Array<Value>(this.args.length));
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
      values[index] = outcome as Value;
    }
    // A plain native returns at once, so calling it keeps the caller on the stack at no cost.
    const isTailCall = this.isTail && (!(callee instanceof Native) || callee.transfers);
    return isTailCall ? machine.tailCall(callee, values, this.site) : invoke(machine, callee, values, this.site);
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
