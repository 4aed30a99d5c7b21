import { Kind } from '../../trace/events';
import type { Site } from '../../trace/site';
import type { Value } from '../../values/value';
import { Closure, Native } from '../callable';
import type { Global } from '../global';
import type { Machine } from '../machine';
import { operate, type Operator } from '../operators';
import { SUSPENDED, type Outcome } from '../outcome';
import { byShortcut } from '../take-shortcut';
import { CALLEE, CallNode } from './calls';
import { suspend, type Environment, type Node, type Slots } from './node';
import type { Operand } from './operand';
import { ConstantNode, GlobalNode, SlotNode } from './variables';

/** What a part of a call gives, since it is in no tail position. */
type PartOutcome = Value | typeof SUSPENDED;

/** A call with few arguments has a node of its own: it may have a shortcut, and then needs no array. */
export function callNode(callee: Operand, args: readonly Operand[], site: Site, isTail: boolean): Node {
  const [called, left, right] = [callee, ...args].map(({ node }) => node);
  const isCounting = left instanceof SlotNode && right instanceof ConstantNode && typeof right.value === 'number';
  if (isCounting && args.length === 2 && called instanceof GlobalNode) {
    return new CountingNode(callee, args, site, isTail, called.global, left.slot, right.value);
  }
  const Call = [CallNode, UnaryCallNode, BinaryCallNode, TernaryCallNode][args.length] ?? CallNode;
  return new Call(callee, args, site, isTail);
}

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

  protected byOperator(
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

/** A call such as `(- n 1)` or `(< n 2)`, which nearly every recursion on numbers makes in each round. */
export class CountingNode extends BinaryCallNode {
  /** The global's value, when that was last seen to be an operator. */
  private known: Native | null = null;

  constructor(
    callee: Operand,
    args: readonly Operand[],
    site: Site,
    isTail: boolean,
    private readonly global: Global,
    private readonly slot: number,
    private readonly amount: number,
  ) {
    super(callee, args, site, isTail);
  }

  override run(machine: Machine, slots: Slots, outer: Environment): Outcome {
    const { known } = this;
    const count = slots[this.slot];
    const isQuick = known !== null && known === this.global.value && typeof count === 'number';
    const quick = isQuick ? this.byOperator(machine, known, known.operator as Operator, count, this.amount) : undefined;
    return quick === undefined ? this.runInFull(machine, slots, outer) : quick;
  }

  private runInFull(machine: Machine, slots: Slots, outer: Environment): Outcome {
    const { value } = this.global;
    if (value instanceof Native && value.operator !== undefined) this.known = value;
    return super.run(machine, slots, outer);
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
