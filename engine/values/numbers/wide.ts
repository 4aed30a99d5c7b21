/** Arithmetic on the sum of two doubles, which has about 32 significant digits. Values must stay below 1e290. */
export interface Wide {
  /** The nearest double. */
  readonly high: number;
  readonly low: number;
}

/** Multiplying by this splits a double into halves whose products are exact. */
const SPLITTER = 2 ** 27 + 1;

export function wide(high: number, low = 0): Wide {
  const sum = high + low;
  return { high: sum, low: low - (sum - high) };
}

export function negated({ high, low }: Wide): Wide {
  return { high: -high, low: -low };
}

export function plus(left: Wide, right: Wide): Wide {
  const sum = left.high + right.high;
  const fromRight = sum - left.high;
  const lost = left.high - (sum - fromRight) + (right.high - fromRight);
  return wide(sum, lost + left.low + right.low);
}

function upperHalf(value: number): number {
  const spread = value * SPLITTER;
  return spread - (spread - value);
}

export function times(left: Wide, right: Wide): Wide {
  const product = left.high * right.high;
  const leftUpper = upperHalf(left.high);
  const rightUpper = upperHalf(right.high);
  const leftLower = left.high - leftUpper;
  const rightLower = right.high - rightUpper;
  const lost =
    leftUpper * rightUpper - product + leftUpper * rightLower + leftLower * rightUpper + leftLower * rightLower;
  return wide(product, lost + left.high * right.low + left.low * right.high);
}

export function over(left: Wide, right: Wide): Wide {
  const guess = left.high / right.high;
  return wide(guess, plus(left, times(right, wide(-guess))).high / right.high);
}
