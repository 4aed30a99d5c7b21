import { optional } from '../../../../machine/natives';
import { Fault } from '../../../../values/errors';
import { ROUNDINGS, type Precision, type Rounding } from '../../../../values/numbers/decimals';
import { Keyword, Sym } from '../../../../values/symbols';
import { Datum, type Value } from '../../../../values/value';
import { macro, type MacroTable } from '../../expander/macro';
import { code } from '../../expander/template';
import { cast } from '../../java/exceptions';
import { defineKind } from '../../java/kinds';
import type { JavaMembers } from '../../java/members';

class RoundingMode extends Datum {
  constructor(readonly name: Rounding) {
    super();
  }
}

export class MathContext extends Datum {
  /** No digits at all stands for as many as it takes. */
  constructor(
    readonly digits: number,
    readonly rounding: Rounding,
  ) {
    super();
  }
}

defineKind(RoundingMode, { className: 'java.math.RoundingMode', text: ({ name }) => name });
defineKind(MathContext, {
  className: 'java.math.MathContext',
  text: ({ digits, rounding }) => `precision=${digits} roundingMode=${rounding}`,
});

/** Takes a RoundingMode, or the number of one, as in `BigDecimal/ROUND_UP`. */
export function roundingOf(mode: Value): Rounding {
  if (typeof mode !== 'number') return cast(mode, RoundingMode, 'java.math.RoundingMode').name;
  if (mode >= 0 && mode < ROUNDINGS.length) return ROUNDINGS[mode];
  throw new Fault('argument', 'Invalid rounding mode');
}

export function precisionOf(value: Value | undefined): Precision | null {
  if (value === undefined || value === null) return null;
  const context = cast(value, MathContext, 'java.math.MathContext');
  return context.digits === 0 ? null : context;
}

export const PRECISION_MACROS: MacroTable = {
  'with-precision': macro(1, Infinity, ([digits, ...rest]) => {
    const [, named, ...others] = rest;
    const hasMode = rest[0] === Keyword.of('rounding') && named instanceof Sym;
    const mode = new Sym(hasMode ? named.name : 'HALF_UP', 'java.math.RoundingMode');
    return code`(binding [*math-context* (java.math.MathContext. ${digits} ${mode})] ${hasMode ? others : rest})`;
  }),
};

export const MATH_CONTEXT_CLASSES: JavaMembers = {
  'java.math.RoundingMode': { fields: Object.fromEntries(ROUNDINGS.map((name) => [name, new RoundingMode(name)])) },
  'java.math.MathContext': {
    construct: optional(1, (digits, mode?) => {
      if (typeof digits !== 'number' || digits < 0) throw new Fault('argument', 'Digits < 0');
      return new MathContext(digits, mode === undefined ? 'HALF_UP' : roundingOf(mode));
    }),
    fields: {
      UNLIMITED: new MathContext(0, 'HALF_UP'),
      DECIMAL32: new MathContext(7, 'HALF_EVEN'),
      DECIMAL64: new MathContext(16, 'HALF_EVEN'),
      DECIMAL128: new MathContext(34, 'HALF_EVEN'),
    },
  },
};
