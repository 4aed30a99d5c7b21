import { optional, variadic, type NativeTable } from '../../../../machine/natives';
import { Char } from '../../../../values/char';
import { textOf, writeOut } from '../../printer/print';
import { asString, chargeText } from './arguments';
import { format } from './format';
import { substring } from './operations';

export const STRING_FUNCTIONS: NativeTable = {
  'string?': (value) => typeof value === 'string',
  'char?': (value) => value instanceof Char,
  str: variadic(0, (args) => {
    let text = '';
    for (const arg of args) {
      const part = typeof arg === 'string' ? arg : textOf(arg);
      chargeText(part.length);
      text += part;
    }
    chargeText(text.length);
    return text;
  }),
  subs: optional(2, (text, start, end?) => substring(asString(text), start, end)),
  format: variadic(1, ([template, ...args]) => format(asString(template), args)),
  printf: variadic(1, ([template, ...args]) => {
    writeOut(format(asString(template), args));
    return null;
  }),
};
