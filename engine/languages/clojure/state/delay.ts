import type { LazyShape } from '../../../trace/shape';
import type { Site } from '../../../trace/site';
import { Raised } from '../../../values/errors';
import { host } from '../../../values/host';
import { Lazy } from '../../../values/lazy';
import type { Value } from '../../../values/value';
import { defineKind } from '../java/kinds';
import type { Eventual } from '../printer/objects';

export class Delay extends Lazy implements Eventual {
  /** Whether its content is an error, which every `deref` then throws. */
  private hasFailed = false;

  constructor(
    private produce: (() => Value) | null,
    site?: Site,
  ) {
    super(site);
  }

  get status(): Eventual['status'] {
    return this.content === undefined ? 'pending' : this.hasFailed ? 'failed' : 'ready';
  }

  compute(): Value {
    return host.rescue(this.produce ?? (() => this.content as Value), (error) => {
      this.hasFailed = true;
      return error.value;
    });
  }

  release(): void {
    this.produce = null;
  }

  deref(): Value {
    const content = this.force();
    if (this.hasFailed) throw new Raised(content);
    return content;
  }

  override shape(): LazyShape {
    return super.shape('delay', false);
  }
}

defineKind(Delay, { className: 'clojure.lang.Delay', deref: (delay) => delay.deref() });
