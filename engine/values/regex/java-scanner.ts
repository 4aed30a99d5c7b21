import { Fault, unsupported } from '../errors';
import { anyOf, charRange, codeAt, not, tabulated, widthOf, type Folding } from './char-tests';
import { namedClass, shorthandClass } from './java-classes';
import type { CharTest } from './tree';

const CONTROL_ESCAPES = new Map(Object.entries({ t: 9, n: 10, f: 12, r: 13, a: 7, e: 27 }));
const CONTROL_BIT = 64;
const MAX_CODE_POINT = 0x10ffff;
const MAX_DEPTH = 200;

/** Reads the parts of a Java pattern that stand for one character: literals, escapes and classes in brackets. */
export class JavaScanner {
  protected position = 0;
  /** The letters of the flags in force, as in `(?im)`. */
  protected flags = '';
  private depth = 0;

  /** `text` is the source with its `\Q…\E` stretches written as escapes. */
  constructor(
    protected readonly source: string,
    protected readonly text: string,
  ) {}

  protected get folding(): Folding {
    if (!this.flags.includes('i')) return 'none';
    return /u/i.test(this.flags) ? 'unicode' : 'ascii';
  }

  /** Worded as Java's PatternSyntaxException. */
  protected fault(description: string, index = this.position - 1): Fault {
    const caret = index >= 0 && index < this.source.length ? `\n${' '.repeat(index)}^` : '';
    return new Fault('syntax', `${description}${index < 0 ? '' : ` near index ${index}`}\n${this.source}${caret}`);
  }

  /** Takes what a sticky expression matches here. */
  protected take(syntax: RegExp): RegExpExecArray | null {
    syntax.lastIndex = this.position;
    const found = syntax.exec(this.text);
    if (found !== null) this.position = syntax.lastIndex;
    return found;
  }

  /** The next character that counts, or '' at the end. */
  protected peek(): string {
    if (this.flags.includes('x')) this.take(/(?:[ \t-\r]|#.*)*/y);
    return this.text.charAt(this.position);
  }

  protected skip(expected: string): boolean {
    const isNext = this.peek() === expected;
    if (isNext) this.position++;
    return isNext;
  }

  protected nested<Result>(read: () => Result): Result {
    if (++this.depth > MAX_DEPTH) throw unsupported(`patterns nested more than ${MAX_DEPTH} deep`);
    const result = read();
    this.depth--;
    return result;
  }

  protected readSet(): CharTest {
    const member = this.readMember();
    return typeof member === 'number' ? charRange(member, member, this.folding) : member;
  }

  /** A code point, or a set of them. */
  private readMember(): number | CharTest {
    if (this.skip('[')) return this.nested(() => this.readClass());
    return this.skip('\\') ? this.readEscape() : this.readCode();
  }

  private readCode(): number {
    const code = codeAt(this.text, this.position);
    this.position += widthOf(code);
    return code;
  }

  private readEscape(): number | CharTest {
    if (this.position === this.text.length) throw this.fault('Unexpected internal error', this.position);
    const letter = this.take(/[a-z\d]/iy)?.[0];
    switch (letter) {
      case undefined:
        return this.readCode();
      case '0':
        return this.readNumber(/([0-3][0-7]{2}|[0-7]{1,2})/y, 8, 'octal');
      case 'x':
        return this.readNumber(/([\da-f]{2})|\{([\da-f]+)\}/iy, 16, 'hexadecimal');
      case 'u':
        return this.readUnicodeEscape();
      case 'c':
        if (this.position === this.text.length) throw this.fault('Illegal control escape sequence');
        return this.readCode() ^ CONTROL_BIT;
      case 'p':
        return this.readProperty();
      case 'P':
        return not(this.readProperty());
      case 'N':
      case 'X':
        throw unsupported(`\\${letter} in a pattern`);
    }
    const member = CONTROL_ESCAPES.get(letter) ?? shorthandClass(letter, this.flags.includes('U'));
    if (member === null) throw this.fault('Illegal/unsupported escape sequence');
    return member;
  }

  private readNumber(syntax: RegExp, radix: number, noun: string): number {
    const digits = this.take(syntax);
    const code = digits === null ? NaN : parseInt(digits[1] ?? digits[2], radix);
    if (!(code <= MAX_CODE_POINT)) throw this.fault(`Illegal ${noun} escape sequence`, this.position);
    return code;
  }

  private readUnicodeEscape(): number {
    const pair = this.take(/([dD][89abAB]\p{AHex}{2})\\u([dD][c-fC-F]\p{AHex}{2})/uy);
    if (pair === null) return this.readNumber(/([\da-f]{4})/iy, 16, 'Unicode');
    return codeAt(String.fromCharCode(parseInt(pair[1], 16), parseInt(pair[2], 16)), 0);
  }

  private readProperty(): CharTest {
    const written = this.take(/\{([^}]*)\}|([^{])/y);
    if (written === null) throw this.fault('Unclosed character family', this.text.length);
    const name = written[1] ?? written[2];
    if (/^(In|blk=|block=)/.test(name)) throw unsupported('Unicode blocks in a pattern');
    const test = namedClass(name, this.flags.includes('U'), this.flags.includes('i'));
    if (test === null) throw this.fault(`Unknown character property name {${name}}`);
    return test;
  }

  private readClass(): CharTest {
    const isNegated = this.take(/\^/y) !== null;
    const unions: CharTest[][] = [[]];
    // A closing bracket that comes first is a member.
    do {
      if (this.peek() === '') throw this.fault('Unclosed character class');
      if (this.take(/&&/y)) unions.push([]);
      else unions[unions.length - 1].push(this.readRange());
    } while (!this.skip(']'));
    const sides = unions.filter((members) => members.length > 0).map(anyOf);
    return tabulated((code) => sides.every((side) => side(code)) !== isNegated);
  }

  private readRange(): CharTest {
    const first = this.readMember();
    if (typeof first !== 'number') return first;
    const last = this.peek() === '-' && this.take(/-(?![[\]])/y) ? this.readMember() : first;
    if (typeof last !== 'number' || last < first) throw this.fault('Illegal character range');
    return charRange(first, last, this.folding);
  }
}
