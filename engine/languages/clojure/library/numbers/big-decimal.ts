import { optional, type NativeSpec } from '../../../../machine/natives';
import { Fault } from '../../../../values/errors';
import { decimalOf } from '../../../../values/numbers/contagion';
import {
  addDecimals,
  digitCount,
  divideDecimals,
  divideToScale,
  multiplyDecimals,
  negateDecimal,
  plainText,
  ROUNDINGS,
  withPrecision,
  withScale,
} from '../../../../values/numbers/decimals';
import { exactOfDouble } from '../../../../values/numbers/exact';
import { integer, magnitude, power } from '../../../../values/numbers/integers';
import { Decimal, Flonum, JavaBigInteger } from '../../../../values/numbers/types';
import type { Value } from '../../../../values/value';
import { cast } from '../../java/exceptions';
import type { ClassMembers } from '../../java/members';
import { bigDecimalOf, bigIntegerOf, intOf } from './coercions';
import { MathContext, precisionOf, roundingOf } from './math-context';
import { order, rem, signOf } from './tower';

function asDecimal(value: Value): Decimal {
  return cast(value, Decimal, 'java.math.BigDecimal');
}

/** An operation that may be given a MathContext as well. */
function rounded(compute: (left: Decimal, right: Decimal) => Decimal): NativeSpec {
  return optional(2, (left, right, context?) =>
    withPrecision(compute(asDecimal(left), asDecimal(right)), precisionOf(context)),
  );
}

/** After the divisor comes nothing, a MathContext, a rounding mode, or a scale and a rounding mode. */
function divide(first: Value, second: Value, third?: Value, fourth?: Value): Decimal {
  const [left, right] = [asDecimal(first), asDecimal(second)];
  if (right.unscaled === 0n)
    throw new Fault('arithmetic', left.unscaled === 0n ? 'Division undefined' : 'Division by zero');
  if (third === undefined || third instanceof MathContext) return divideDecimals(left, right, precisionOf(third));
  return divideToScale(left, right, fourth === undefined ? left.scale : intOf(third), roundingOf(fourth ?? third));
}

function movePoint(value: Value, placesLeft: number): Decimal {
  const { unscaled, scale } = asDecimal(value);
  return withScale(new Decimal(unscaled, scale + placesLeft), Math.max(scale + placesLeft, 0), 'UNNECESSARY');
}

/** Unlike `bigdec`, the constructor takes a double by its exact value. */
function construct(value: Value, second?: Value): Decimal {
  const isFiniteDouble = value instanceof Flonum && Number.isFinite(value.value);
  const decimal = isFiniteDouble ? decimalOf(exactOfDouble(value.value)) : bigDecimalOf(value);
  return typeof second === 'number'
    ? new Decimal(decimal.unscaled, second)
    : withPrecision(decimal, precisionOf(second));
}

export const BIG_DECIMAL_CLASS: ClassMembers = {
  construct: optional(1, construct),
  fields: {
    ZERO: decimalOf(0),
    ONE: decimalOf(1),
    TEN: decimalOf(10),
    ...Object.fromEntries(ROUNDINGS.map((name, index) => [`ROUND_${name}`, index])),
  },
  statics: { valueOf: optional(1, (value, scale?) => construct(bigDecimalOf(value), scale)) },
  methods: {
    add: rounded(addDecimals),
    subtract: rounded((left, right) => addDecimals(left, negateDecimal(right))),
    multiply: rounded(multiplyDecimals),
    divide: optional(2, divide),
    remainder: (left, right) => rem(left, asDecimal(right)),
    max: (left, right) => (order(left, asDecimal(right)) >= 0 ? left : right),
    min: (left, right) => (order(left, asDecimal(right)) <= 0 ? left : right),
    pow: optional(2, (base, exponent, context?) => {
      const [{ unscaled, scale }, times] = [asDecimal(base), intOf(exponent)];
      if (times < 0) throw new Fault('arithmetic', 'Invalid operation');
      return withPrecision(new Decimal(BigInt(power(integer(unscaled), times)), scale * times), precisionOf(context));
    }),
    negate: (value) => negateDecimal(asDecimal(value)),
    abs: (value) => new Decimal(magnitude(asDecimal(value).unscaled), asDecimal(value).scale),
    signum: signOf,
    scale: (value) => asDecimal(value).scale,
    precision: (value) => digitCount(asDecimal(value)),
    unscaledValue: (value) => new JavaBigInteger(integer(asDecimal(value).unscaled)),
    round: (value, context) => withPrecision(asDecimal(value), precisionOf(context)),
    setScale: optional(2, (value, scale, mode?) =>
      withScale(asDecimal(value), intOf(scale), mode === undefined ? 'UNNECESSARY' : roundingOf(mode)),
    ),
    movePointLeft: (value, places) => movePoint(value, intOf(places)),
    movePointRight: (value, places) => movePoint(value, -intOf(places)),
    stripTrailingZeros: (value) => asDecimal(value).stripped(),
    toPlainString: (value) => plainText(asDecimal(value)),
    toBigInteger: (value) => new JavaBigInteger(bigIntegerOf(value)),
  },
};
