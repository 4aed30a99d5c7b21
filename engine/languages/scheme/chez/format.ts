/** The everyday directives of Chez's `format`. */
import { unsupported } from '../../../values/errors';
import { host } from '../../../values/host';
import { toDouble } from '../../../values/numbers/arithmetic';
import { isInteger } from '../../../values/numbers/integers';
import { Flonum, isExact, isReal } from '../../../values/numbers/types';
import type { Value } from '../../../values/value';
import { reserveChars } from '../data/text';
import { asItems, failure } from '../library/checks';
import { exactText } from '../showing/atoms';
import type { Mode } from '../showing/layout';
import { show } from '../showing/printer';

type Show = (value: Value, mode: Mode) => string;

interface Directive {
  readonly letter: string;
  readonly parameters: readonly string[];
  readonly flags: string;
  /** What stands between `~{` and `~}`. */
  readonly body: Piece[];
}
type Piece = string | Directive;

const PIECE = /[^~]+|~\n[ \t]*|~((?:'[^]|[\d,])*)([:@]*)([^]?)/g;
const PARAMETER = /(?<=^|,)(?:'[^]|\d*)/g;
const RADIXES = new Map([
  ['d', 10],
  ['b', 2],
  ['o', 8],
  ['x', 16],
]);
const MAX_PLACES = 100;
const UNITS_PER_PIECE = 16;

export function format(control: string, args: readonly Value[], write: Show = show): string {
  const formatter = new Formatter(control, [...args].reverse(), write);
  formatter.run(parse(control));
  if (formatter.remaining.length > 0) throw failure(`too many arguments for control string ${JSON.stringify(control)}`);
  return formatter.text;
}

function parse(control: string): Piece[] {
  const open: Piece[][] = [[]];
  for (const [whole, parameters, flags, written] of control.matchAll(PIECE)) {
    const pieces = open[open.length - 1];
    if (written === undefined) {
      if (!whole.startsWith('~')) pieces.push(whole);
    } else if (written === '}' && open.length > 1) {
      open.pop();
    } else {
      const directive = {
        letter: written.toLowerCase(),
        parameters: parameters.match(PARAMETER) ?? [],
        flags,
        body: [],
      };
      pieces.push(directive);
      if (written === '{') open.push(directive.body);
    }
  }
  if (open.length > 1) throw failure(`unclosed directive ~{ in ${JSON.stringify(control)}`);
  return open[0];
}

class Formatter {
  text = '';
  private last: Value = false;

  constructor(
    private readonly control: string,
    /** Last first. */
    public remaining: Value[],
    private readonly write: Show,
  ) {}

  run(pieces: readonly Piece[]): void {
    host.spend(UNITS_PER_PIECE * (pieces.length + 1));
    for (const piece of pieces) {
      if (typeof piece === 'string') this.text += piece;
      else if (piece.letter === '{') this.repeat(piece);
      else if (piece.letter !== '^') this.text += this.textFor(piece);
      else if (this.remaining.length === 0) return;
    }
  }

  private repeat({ body, flags }: Directive): void {
    if (flags !== '') throw unsupported(`the format directive ~${flags}{`);
    const items = asItems(this.next()).reverse();
    const outer = this.remaining;
    for (this.remaining = items; items.length > 0;) this.run(body);
    this.remaining = outer;
  }

  private next(): Value {
    const value = this.remaining.pop();
    if (value === undefined) throw failure(`too few arguments for control string ${JSON.stringify(this.control)}`);
    return (this.last = value);
  }

  private textFor({ letter, parameters, flags }: Directive): string {
    const count = (index: number, usual: number): number => (parameters[index] ? Number(parameters[index]) : usual);
    const padding = (index: number): string => parameters[index]?.slice(1) || ' ';
    reserveChars(count(0, 0) || 0);
    const radix = RADIXES.get(letter);
    if (radix !== undefined) return this.integerText(this.next(), radix, flags).padStart(count(0, 0), padding(1));
    switch (letter) {
      case 'a':
      case 's': {
        const text = this.write(this.next(), letter === 'a' ? 'display' : 'write');
        return flags.includes('@') ? text.padStart(count(0, 0), padding(3)) : text.padEnd(count(0, 0), padding(3));
      }
      case 'c':
        return this.write(this.next(), flags.includes('@') ? 'write' : 'display');
      case 'f':
        return this.fixedText(this.next(), count(1, -1)).padStart(count(0, 0), padding(4));
      case 'p': {
        const isOne = (flags.includes(':') ? this.last : this.next()) === 1;
        return (flags.includes('@') ? ['ies', 'y'] : ['s', ''])[Number(isOne)];
      }
      case '$':
        return this.fixedText(this.next(), count(0, 2));
      case '%':
      case 'n':
        return '\n'.repeat(count(0, 1));
      case '~':
        return '~'.repeat(count(0, 1));
      default:
        throw unsupported(`the format directive ~${letter}`);
    }
  }

  private integerText(value: Value, radix: number, flags: string): string {
    if (!isExact(value)) return this.write(value, 'display');
    const digits = exactText(value, radix).toUpperCase();
    const grouped = flags.includes(':') && isInteger(value) ? digits.replace(/\B(?=(\w{3})+$)/g, ',') : digits;
    return flags.includes('@') && !digits.startsWith('-') ? `+${grouped}` : grouped;
  }

  private fixedText(value: Value, places: number): string {
    if (!isReal(value)) return this.write(value, 'display');
    const double = toDouble(value);
    if (places < 0 || !Number.isFinite(double)) return this.write(new Flonum(double), 'display');
    return double.toFixed(Math.min(places, MAX_PLACES)) + (places === 0 ? '.' : '');
  }
}
