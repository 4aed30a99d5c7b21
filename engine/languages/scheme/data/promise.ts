import type { Block } from '../../../machine/callable';
import { currentMachine } from '../../../machine/machine';
import type { Site } from '../../../trace/site';
import { host } from '../../../values/host';
import { Lazy } from '../../../values/lazy';
import type { Value } from '../../../values/value';

/** What `delay` makes. */
export class Delayed extends Lazy {
  constructor(
    private block: Block | null,
    site: Site,
  ) {
    super(site);
  }

  compute(): Value {
    // A promise that forces itself lets go of its block while the outer computation still needs it.
    const block = host.once(() => this.block);
    return block === null ? this.force() : currentMachine().evaluatePart(block, 0, block.open([]));
  }

  release(): void {
    this.block = null;
  }
}
