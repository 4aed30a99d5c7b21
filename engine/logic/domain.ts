/** A finite set of integers that is not empty. An operation that changes nothing gives the same object back. */
export class Domain {
  /** `ranges` is low, high, low, high…, ascending, with gaps between them. */
  private constructor(readonly ranges: readonly number[]) {}

  static between(low: number, high: number): Domain | null {
    return low <= high ? new Domain([low, high]) : null;
  }

  static only(value: number): Domain {
    return new Domain([value, value]);
  }

  static of(values: readonly number[]): Domain | null {
    const ranges: number[] = [];
    for (const value of values.toSorted((a, b) => a - b)) {
      if (ranges.length > 0 && value <= ranges[ranges.length - 1] + 1) ranges[ranges.length - 1] = value;
      else ranges.push(value, value);
    }
    return ranges.length === 0 ? null : new Domain(ranges);
  }

  get min(): number {
    return this.ranges[0];
  }

  get max(): number {
    return this.ranges[this.ranges.length - 1];
  }

  get isSingle(): boolean {
    return this.min === this.max;
  }

  get size(): number {
    const { ranges } = this;
    let size = 0;
    for (let index = 0; index < ranges.length; index += 2) size += ranges[index + 1] - ranges[index] + 1;
    return size;
  }

  /** Its value number `position`, from the smallest. */
  at(position: number): number {
    const { ranges } = this;
    let index = 0;
    let left = position;
    for (; left > ranges[index + 1] - ranges[index]; index += 2) left -= ranges[index + 1] - ranges[index] + 1;
    return ranges[index] + left;
  }

  has(value: number): boolean {
    const { ranges } = this;
    let index = 0;
    while (index < ranges.length && ranges[index + 1] < value) index += 2;
    return index < ranges.length && ranges[index] <= value;
  }

  within(low: number, high: number): Domain | null {
    if (low <= this.min && high >= this.max) return this;
    return low > high ? null : this.keeping([low, high]);
  }

  without(value: number): Domain | null {
    return this.has(value) ? this.keeping([-Infinity, value - 1, value + 1, Infinity]) : this;
  }

  intersect(other: Domain): Domain | null {
    const shared = this.keeping(other.ranges);
    return shared?.size === this.size ? this : shared;
  }

  private keeping(theirs: readonly number[]): Domain | null {
    const mine = this.ranges;
    const shared: number[] = [];
    for (let left = 0, right = 0; left < mine.length && right < theirs.length;) {
      const low = Math.max(mine[left], theirs[right]);
      const high = Math.min(mine[left + 1], theirs[right + 1]);
      if (low <= high) shared.push(low, high);
      if (mine[left + 1] < theirs[right + 1]) left += 2;
      else right += 2;
    }
    return shared.length === 0 ? null : new Domain(shared);
  }
}
