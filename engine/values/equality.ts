import type { Value } from './value';

/** A value that equals another when their parts do. */
export interface Composite {
  /** Whether `other` has the same build, with parts that `comparison` finds the same. */
  matches(other: Value, comparison: Comparison): boolean;
}

/** Parts nested deeper than this wait on the heap for their turn, so that the JavaScript stack stays shallow. */
const MAX_NESTING = 100;

/** Clojure's `=`. It forces lazy sequences as far as the first difference. */
export function equals(left: Value, right: Value): boolean {
  if (left === right) return true;
  if (typeof left === 'object') return left !== null && left.equals(right);
  return typeof right === 'object' && right !== null && right.equals(left);
}

/** One run of `equals` over composite values. */
export class Comparison {
  private nesting = 0;
  private postponed: [Composite, Value][] | undefined = undefined;

  static of(left: Composite, right: Value): boolean {
    const comparison = new Comparison();
    if (!left.matches(right, comparison)) return false;
    for (let pair = comparison.postponed?.pop(); pair !== undefined; pair = comparison.postponed?.pop()) {
      if (!pair[0].matches(pair[1], comparison)) return false;
    }
    return true;
  }

  same(left: Value, right: Value): boolean {
    if (left === right) return true;
    if (!isComposite(left)) return equals(left, right);
    if (this.nesting === MAX_NESTING) {
      (this.postponed ??= []).push([left, right]);
      return true;
    }
    this.nesting++;
    const isSame = left.matches(right, this);
    this.nesting--;
    return isSame;
  }
}

function isComposite(value: Value): value is Value & Composite {
  return typeof value === 'object' && value !== null && (value as Partial<Composite>).matches !== undefined;
}
