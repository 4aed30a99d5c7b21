import type { Value } from '../../values/value';
import type { Machine } from '../machine';
import type { Outcome } from '../outcome';
import type { Environment, Node, Slots } from './node';
import { CapturedNode, ConstantNode, GlobalNode, outward, SlotNode } from './variables';

/**
 * A part of a call or of an `if`. Most are variables and constants, and reading those here costs far less than a call
 * of `run` on a node that may be of any class.
 */
export class Operand {
  private readonly slot: number;
  private readonly holder: { readonly value: Value | undefined } | null;
  private readonly capture: CapturedNode | null;

  constructor(private readonly node: Node) {
    this.slot = node instanceof SlotNode ? node.slot : -1;
    this.holder = node instanceof GlobalNode ? node.global : node instanceof ConstantNode ? node : null;
    this.capture = node instanceof CapturedNode ? node : null;
  }

  run(machine: Machine, slots: Slots, outer: Environment): Outcome {
    const { slot, holder, capture } = this;
    if (slot >= 0) return slots[slot];
    if (capture !== null) return outward(outer, capture.hops).captured[capture.index];
    return holder?.value ?? this.node.run(machine, slots, outer);
  }
}
