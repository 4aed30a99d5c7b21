import { Kind } from '../../trace/events';
import type { Site } from '../../trace/site';
import type { Value } from '../../values/value';
import { Closure, Native } from '../callable';
import { byShortcut, invokeClosure, invokeInFull, invokeNative } from '../invoke';
import type { Machine } from '../machine';
import { operate, type Operator } from '../operators';
import { SUSPENDED, type Outcome } from '../outcome';
import { suspend, type Environment, type Node, type Resumable, type Slots } from './node';
import type { Operand } from './operand';

const CALLEE = -1;

/** What a part of a call gives, since it is in no tail position. */
type PartOutcome = Value | typeof SUSPENDED;

export function callNode(callee: Operand, args: readonly Operand[], site: Site, isTail: boolean): Node {
  const Call = [CallNode, UnaryCallNode, BinaryCallNode, TernaryCallNode][args.length] ?? CallNode;
  return new Call(callee, args, site, isTail);
}

class CallNode implements Node, Resumable {
  constructor(
    protected readonly callee: Operand,
    protected readonly args: readonly Operand[],
    protected readonly site: Site,
    private readonly isTail: boolean,
  ) {}

  run(machine: Machine, slots: Slots, outer: Environment): Outcome {
    const callee = this.callee.run(machine, slots, outer);
    if (callee === SUSPENDED) return suspend(machine, this, slots, outer, CALLEE);
    return this.evaluateFrom(machine, slots, outer, callee as Value, 0, new Array<Value>(this.args.length));
  }

  resume(
    machine: Machine,
    slots: Slots,
    outer: Environment,
    outcome: Outcome,
    index: number,
    saved: readonly Value[],
  ): Outcome {
    if (index === CALLEE) return this.evaluateFrom(machine, slots, outer, outcome as Value, 0, []);
    // The callee waits in the place of the argument that was suspended.
    const values = saved.slice();
    values[index] = outcome as Value;
    return this.evaluateFrom(machine, slots, outer, saved[index], index + 1, values);
  }

  private evaluateFrom(
    machine: Machine,
    slots: Slots,
    outer: Environment,
    callee: Value,
    start: number,
    values: Value[],
  ): Outcome {
    const { args } = this;
    for (let index = start; index < args.length; index++) {
      const outcome = args[index].run(machine, slots, outer);
      if (outcome === SUSPENDED) {
        values[index] = callee;
        return suspend(machine, this, slots, outer, index, values);
      }
      values[index] = outcome as Value;
    }
    return this.call(machine, callee, values);
  }

  protected call(machine: Machine, callee: Value, values: Value[]): Outcome {
    if (callee instanceof Native) return this.callNative(machine, callee, values);
    return this.isTail ? machine.tailCall(callee, values, this.site) : invokeInFull(machine, callee, values, this.site);
  }

  protected callClosure(machine: Machine, callee: Closure, values: Value[]): Outcome {
    return this.isTail
      ? machine.tailCall(callee, values, this.site)
      : invokeClosure(machine, callee, values, this.site);
  }

  /** Most natives return at once, so calling them keeps the caller on the stack at no cost. */
  protected callNative(machine: Machine, callee: Native, values: Value[]): Outcome {
    const isTailCall = this.isTail && callee.transfers;
    return isTailCall ? machine.tailCall(callee, values, this.site) : invokeNative(machine, callee, values, this.site);
  }
}

// A call with few arguments may have a shortcut, and then needs no array.

class UnaryCallNode extends CallNode {
  override run(machine: Machine, slots: Slots, outer: Environment): Outcome {
    const callee = this.callee.run(machine, slots, outer) as PartOutcome;
    if (callee === SUSPENDED) return suspend(machine, this, slots, outer, CALLEE);
    const first = this.args[0].run(machine, slots, outer) as PartOutcome;
    if (first === SUSPENDED) return suspend(machine, this, slots, outer, 0, [callee]);
    if (callee instanceof Closure) return this.callClosure(machine, callee, [first]);
    if (!(callee instanceof Native)) return this.call(machine, callee, [first]);
    const quick = byShortcut(machine, callee, this.site, 1, first);
    return quick === undefined ? this.callNative(machine, callee, [first]) : quick;
  }
}

class BinaryCallNode extends CallNode {
  private readonly isStep = this.site.origin === 'program';

  override run(machine: Machine, slots: Slots, outer: Environment): Outcome {
    const callee = this.callee.run(machine, slots, outer) as PartOutcome;
    if (callee === SUSPENDED) return suspend(machine, this, slots, outer, CALLEE);
    const first = this.args[0].run(machine, slots, outer) as PartOutcome;
    if (first === SUSPENDED) return suspend(machine, this, slots, outer, 0, [callee]);
    const second = this.args[1].run(machine, slots, outer) as PartOutcome;
    if (second === SUSPENDED) return suspend(machine, this, slots, outer, 1, [first, callee]);
    if (!(callee instanceof Native)) return this.call(machine, callee, [first, second]);
    const { operator } = callee;
    const quick =
      operator !== undefined && typeof first === 'number' && typeof second === 'number'
        ? this.byOperator(machine, callee, operator, first, second)
        : byShortcut(machine, callee, this.site, 2, first, second);
    return quick === undefined ? this.callNative(machine, callee, [first, second]) : quick;
  }

  private byOperator(
    machine: Machine,
    callee: Native,
    operator: Operator,
    left: number,
    right: number,
  ): Value | undefined {
    const result = operate(operator, left, right);
    if (result === undefined || !this.isStep) return result;
    if (machine.sink === null) machine.step++;
    else machine.recordHere(Kind.Primitive, this.site, callee, [left, right], result);
    return result;
  }
}

class TernaryCallNode extends CallNode {
  override run(machine: Machine, slots: Slots, outer: Environment): Outcome {
    const callee = this.callee.run(machine, slots, outer) as PartOutcome;
    if (callee === SUSPENDED) return suspend(machine, this, slots, outer, CALLEE);
    const first = this.args[0].run(machine, slots, outer) as PartOutcome;
    if (first === SUSPENDED) return suspend(machine, this, slots, outer, 0, [callee]);
    const second = this.args[1].run(machine, slots, outer) as PartOutcome;
    if (second === SUSPENDED) return suspend(machine, this, slots, outer, 1, [first, callee]);
    const third = this.args[2].run(machine, slots, outer) as PartOutcome;
    if (third === SUSPENDED) return suspend(machine, this, slots, outer, 2, [first, second, callee]);
    const quick =
      callee instanceof Native ? byShortcut(machine, callee, this.site, 3, first, second, third) : undefined;
    return quick === undefined ? this.call(machine, callee, [first, second, third]) : quick;
  }
}
