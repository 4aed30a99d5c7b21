import type { Value } from '../../../values/value';
import type { Structured } from '../../scheme/data/equality';
import { Table } from '../../scheme/data/table';

/** A table that is equal to any other of its kind with the same entries. */
abstract class Keyed extends Table {
  override get hashedParts(): readonly Value[] {
    const keyHashes = this.contents.entries().reduce((sum, { hash }) => (sum + hash) | 0, 0);
    return [this.contents.size, keyHashes];
  }

  override counterparts(other: Structured): readonly Value[] | null {
    const { contents } = this;
    const isAlike =
      other instanceof Keyed && other.constructor === this.constructor && other.isMutable === this.isMutable;
    if (!isAlike || other.contents.equivalence !== contents.equivalence || other.contents.size !== contents.size)
      return null;
    const parts = contents.entries().flatMap(({ key }) => [key, other.contents.get(key)]);
    return parts.every((part) => part !== undefined) ? parts : null;
  }
}

export class Hash extends Keyed {}

/** A table whose values are all true. */
export class HashSet extends Keyed {
  get members(): Value[] {
    return this.contents.entries().map(({ key }) => key);
  }
}
