import type { Routine } from './callable';
import type { Variable } from './forms';
import { CapturedNode, SlotNode, type PlaceNode } from './nodes/variables';

/** The variables that a function or block takes from the code around it. All of its arities share them. */
export class Captures {
  readonly places: PlaceNode[] = [];
  private readonly indexes = new Map<Variable, number>();

  constructor(private readonly outer: Scope | null) {}

  /** In the order of `places`. */
  get variables(): Variable[] {
    return [...this.indexes.keys()];
  }

  placeOf(variable: Variable): PlaceNode {
    if (this.outer === null) throw new Error(`${variable.name} is not in scope`);
    const index = this.indexes.get(variable) ?? this.places.push(this.outer.placeOf(variable)) - 1;
    this.indexes.set(variable, index);
    return new CapturedNode(index);
  }
}

/** Gives out the slots of one frame while its code is compiled. */
export class Scope {
  private readonly slots = new Map<Variable, number>();
  private slotCount = 1;
  private height = 0;
  private greatestHeight = 0;

  constructor(
    private readonly captures: Captures,
    private readonly params: readonly Variable[],
    self?: Variable,
  ) {
    if (self !== undefined) this.slots.set(self, 0);
    for (const param of params) this.declare(param);
  }

  declare(variable: Variable): number {
    this.slots.set(variable, this.slotCount);
    return this.slotCount++;
  }

  placeOf(variable: Variable): PlaceNode {
    const slot = this.slots.get(variable);
    return slot === undefined ? this.captures.placeOf(variable) : new SlotNode(slot);
  }

  /** Counts the JavaScript frames of a node around those of its operands, which `compile` makes. */
  nested<Result>(frames: number, compile: () => Result): Result {
    this.height += frames;
    this.greatestHeight = Math.max(this.greatestHeight, this.height);
    const result = compile();
    this.height -= frames;
    return result;
  }

  /** Ask after the code is compiled. */
  routine(): Routine {
    return {
      paramNames: this.params.map(({ name }) => name),
      slotCount: this.slotCount,
      boxedSlots: this.params.flatMap(({ assigned }, index) => (assigned ? [index + 1] : [])),
      height: this.greatestHeight + FRAMES_PER_CALL,
    };
  }
}

const FRAMES_PER_CALL = 4;
