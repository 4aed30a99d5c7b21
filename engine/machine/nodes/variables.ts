import { Kind } from '../../trace/events';
import type { Site } from '../../trace/site';
import { Fault } from '../../values/errors';
import type { Value } from '../../values/value';
import type { Box, Closure } from '../callable';
import type { Variable } from '../forms';
import type { Global } from '../global';
import type { Machine } from '../machine';
import { OperandsNode, type Node, type Slots } from './node';

export class ConstantNode implements Node {
  constructor(readonly value: Value) {}

  run(): Value {
    return this.value;
  }
}

export class SlotNode implements Node {
  constructor(readonly slot: number) {}

  run(_machine: Machine, slots: Slots): Value {
    return slots[this.slot];
  }
}

export class CapturedNode implements Node {
  constructor(readonly index: number) {}

  run(_machine: Machine, slots: Slots): Value {
    return (slots[0] as Closure).captured[this.index];
  }
}

export type PlaceNode = SlotNode | CapturedNode;

export class UnboxNode implements Node {
  constructor(
    private readonly box: PlaceNode,
    private readonly variable: Variable,
  ) {}

  run(machine: Machine, slots: Slots): Value {
    const { value } = this.box.run(machine, slots) as Box;
    if (value !== undefined) return value;
    const { name, site } = this.variable;
    throw new Fault('unbound', `${name} is used before it has a value`, { site });
  }
}

export class GlobalNode implements Node {
  constructor(
    readonly global: Global,
    private readonly site: Site,
  ) {}

  run(): Value {
    const { value } = this.global;
    return value !== undefined ? value : this.global.resolve(this.site);
  }
}

export class AssignNode extends OperandsNode {
  constructor(
    private readonly box: PlaceNode,
    value: Node,
    private readonly name: string,
    private readonly site: Site,
  ) {
    super([value]);
  }

  protected finish(machine: Machine, slots: Slots, [value]: Value[]): Value {
    const box = this.box.run(machine, slots) as Box;
    if (this.site.origin === 'program') machine.recordHere(Kind.Change, this.site, this.name, value, box.value);
    box.value = value;
    return machine.dialect.nothing;
  }
}
