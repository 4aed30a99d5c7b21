/** The significant digits of a number, and the power of ten of the first. */
export interface Digits {
  readonly digits: string;
  readonly exponent: number;
}

function digitsOf(exponential: string): Digits {
  const [mantissa, exponent] = exponential.split('e');
  return { digits: mantissa.replace('.', ''), exponent: Number(exponent) };
}

/** The digits that Java prints for a finite double that is not negative. */
export function doubleDigits(value: number): Digits {
  return digitsOf(value.toExponential());
}

export function singleDigits(value: number): Digits {
  let places = 0;
  while (Math.fround(Number(value.toExponential(places))) !== value) places++;
  return digitsOf(value.toExponential(places));
}
