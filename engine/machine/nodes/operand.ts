import type { Value } from '../../values/value';
import type { Closure } from '../callable';
import type { Machine } from '../machine';
import type { SUSPENDED } from '../outcome';
import type { Node, Slots } from './node';
import { CapturedNode, ConstantNode, GlobalNode, SlotNode } from './variables';

/**
 * A part of a call. Most are variables and constants, and reading those here costs far less than a call of `run` on
 * a node that may be of any class.
 */
export class Operand {
  private readonly slot: number;
  private readonly capture: number;
  private readonly holder: { readonly value: Value | undefined } | null;

  constructor(private readonly node: Node) {
    this.slot = node instanceof SlotNode ? node.slot : -1;
    this.capture = node instanceof CapturedNode ? node.index : -1;
    this.holder = node instanceof GlobalNode ? node.global : node instanceof ConstantNode ? node : null;
  }

  run(machine: Machine, slots: Slots): Value | typeof SUSPENDED {
    if (this.slot >= 0) return slots[this.slot];
    if (this.capture >= 0) return (slots[0] as Closure).captured[this.capture];
    return this.holder?.value ?? (this.node.run(machine, slots) as Value | typeof SUSPENDED);
  }
}
