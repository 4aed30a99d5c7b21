import type { Bundle } from '../../bundle';
import { ARITHMETIC } from './arithmetic';
import { BIG_DECIMAL_CLASS } from './big-decimal';
import { BIG_INTEGER_CLASSES } from './big-integer';
import { BITS } from './bits';
import { BOXES } from './boxes';
import { CONVERSIONS } from './conversions';
import { MATH_CLASS, MATH_CONSTANTS, MATH_NAMESPACE } from './math';
import { MATH_CONTEXT_CLASSES, PRECISION_MACROS } from './math-context';
import { NUMBER_PREDICATES } from './predicates';
import { RANDOM_CLASS } from './random';

export const NUMBERS: Bundle = {
  natives: [ARITHMETIC, BITS, CONVERSIONS, NUMBER_PREDICATES],
  values: { '*math-context*': () => null },
  macros: [PRECISION_MACROS],
  classes: [
    BIG_INTEGER_CLASSES,
    BOXES,
    MATH_CONTEXT_CLASSES,
    {
      'java.lang.Math': MATH_CLASS,
      'java.lang.StrictMath': MATH_CLASS,
      'java.math.BigDecimal': BIG_DECIMAL_CLASS,
      'java.util.Random': RANDOM_CLASS,
    },
  ],
};

export const CLOJURE_MATH: Bundle = {
  natives: [MATH_NAMESPACE],
  values: { PI: () => MATH_CONSTANTS.PI, E: () => MATH_CONSTANTS.E },
};
