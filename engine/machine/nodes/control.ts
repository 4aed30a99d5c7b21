import { Kind } from '../../trace/events';
import type { Site } from '../../trace/site';
import type { Machine } from '../machine';
import { SUSPENDED, type Outcome } from '../outcome';
import { suspend, type Node, type Resumable, type Slots } from './node';

export class IfNode implements Node, Resumable {
  private readonly isStep: boolean;

  constructor(
    private readonly test: Node,
    private readonly then: Node,
    private readonly otherwise: Node,
    private readonly site: Site,
  ) {
    this.isStep = site.origin === 'program';
  }

  run(machine: Machine, slots: Slots): Outcome {
    const outcome = this.test.run(machine, slots);
    return outcome === SUSPENDED ? suspend(machine, this, slots) : this.resume(machine, slots, outcome);
  }

  resume(machine: Machine, slots: Slots, value: Outcome): Outcome {
    const isTrue = value !== false && (value !== null || !machine.dialect.nullIsFalse);
    if (this.isStep) machine.recordHere(Kind.Branch, this.site, value, undefined, undefined, isTrue ? 1 : 0);
    return (isTrue ? this.then : this.otherwise).run(machine, slots);
  }
}

export class SequenceNode implements Node, Resumable {
  constructor(private readonly nodes: readonly Node[]) {}

  run(machine: Machine, slots: Slots): Outcome {
    return this.resume(machine, slots, null, -1);
  }

  resume(machine: Machine, slots: Slots, _outcome: Outcome, finished: number): Outcome {
    const { nodes } = this;
    const last = nodes.length - 1;
    for (let index = finished + 1; index < last; index++) {
      if (nodes[index].run(machine, slots) === SUSPENDED) return suspend(machine, this, slots, index);
    }
    return nodes[last].run(machine, slots);
  }
}
