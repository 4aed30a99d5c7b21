import { Char } from '../../../values/char';
import { unsupported, type Advice } from '../../../values/errors';
import type { Value } from '../../../values/value';
import { Text } from '../data/text';
import type { Lexicon } from './lexicon';
import { parseNumber, refuseComplex } from './numbers';

export type Token =
  | { readonly kind: 'end' | 'dot' | 'skip' }
  | { readonly kind: 'open' | 'close' | 'abbreviation' | 'symbol'; readonly text: string }
  | { readonly kind: 'tag'; readonly text: string; readonly make: (datum: Value) => Value }
  | { readonly kind: 'atom'; readonly value: Value };

/** Text that cannot be read, between two offsets. */
export class Misreading {
  constructor(
    readonly message: string,
    readonly from: number,
    readonly to: number,
    readonly advice: Advice = {},
  ) {}
}

const BLANK = /\s+|;.*|#lang .*|#!(?:r[67]rs|chezscheme|(?:no-)?fold-case)/y;
const COMMENT_EDGE = /#\||\|#/g;
const ABBREVIATION = /#?(?:,@|['`,])/y;
const WORD_PART = /[^\s()[\]{}"';`,|\\]+|\\x[\da-f]+;|\\[^]|\|[^|]*\|/iy;
const STRING_PART = /[^"\\]+/y;
const LINE_CONTINUATION = /[ \t]*\r?\n[ \t]*/y;
const CHARACTER = /#\\(?:[\p{L}\p{N}]+|[^])/uy;
const CHARACTER_CODE = /^[xuU]([\da-fA-F]+)$/;
const TYPOGRAPHIC_QUOTE = /[‘’“”„]/y;
const MAX_CODE_POINT = 0x10ffff;
const BOOLEANS = new Map([
  ['#t', true],
  ['#true', true],
  ['#f', false],
  ['#false', false],
]);
/** How The Reasoned Schemer prints two of its goals. */
const BOOK_GOALS = new Map([
  ['#s', 'succeed'],
  ['#u', 'fail'],
]);
const UNSUPPORTED_TOKENS: readonly [RegExp, string][] = [
  [/^#\d+[=#]/, 'datum labels such as #0='],
  [/^#v?u8$/, 'bytevectors'],
  [/^#$/, 'byte strings'],
  [/^#<</, 'here strings'],
];

export function isScalarValue(code: number): boolean {
  return code >= 0 && code <= MAX_CODE_POINT && (code < 0xd800 || code > 0xdfff);
}

/** Cuts text into tokens. */
export class Scanner {
  /** Where the latest token starts. */
  start = 0;

  constructor(
    private readonly text: string,
    private readonly lexicon: Lexicon,
    public offset: number,
  ) {}

  next(): Token {
    this.skipBlanks();
    this.start = this.offset;
    const first = this.text[this.offset];
    if (first === undefined) return { kind: 'end' };
    const bracket = this.take('#(') ?? this.take('#[') ?? this.match(/[([{]/y)?.[0];
    if (bracket !== undefined) return { kind: 'open', text: bracket };
    if (this.match(/[)\]}]/y)) return { kind: 'close', text: first };
    if (this.take('"')) return { kind: 'atom', value: new Text(this.string(), true) };
    if (this.take('#;')) return { kind: 'skip' };
    const mark = this.match(ABBREVIATION)?.[0];
    if (mark !== undefined) return { kind: 'abbreviation', text: mark };
    const character = this.match(CHARACTER)?.[0];
    if (character !== undefined) return { kind: 'atom', value: this.character(character.slice(2)) };
    if (this.match(TYPOGRAPHIC_QUOTE)) throw this.misreading(`${first} is a typographic quote, which is not code.`);
    return this.word();
  }

  private skipBlanks(): void {
    for (;;) {
      this.start = this.offset;
      if (this.take('#|')) this.skipComment();
      else if (!this.match(BLANK)) return;
    }
  }

  private skipComment(): void {
    for (let depth = 1; depth > 0;) {
      const edge = this.match(COMMENT_EDGE);
      if (edge === null) throw this.unclosed('This #| comment is never closed by |#.');
      depth += edge[0] === '#|' ? 1 : -1;
    }
  }

  private string(): string {
    let content = '';
    while (!this.take('"')) {
      if (this.offset >= this.text.length) throw this.unclosed('This string is never closed by a second ".');
      content += this.take('\\') ? this.escape() : this.match(STRING_PART)?.[0];
    }
    return content;
  }

  private escape(): string {
    const from = this.offset - 1;
    const digits = this.match(this.lexicon.codeEscape)?.slice(1).find(Boolean);
    if (digits !== undefined) return String.fromCodePoint(this.codePoint(digits));
    if (this.offset >= this.text.length || this.match(LINE_CONTINUATION)) return '';
    const letter = this.text[this.offset++];
    const meaning = this.lexicon.escapes.get(letter);
    if (meaning !== undefined) return meaning;
    const hint = 'To put a backslash in a string, write two.';
    throw new Misreading(`\\${letter} has no meaning in a string.`, from, this.offset, { hint });
  }

  private character(name: string): Char {
    if (Array.from(name).length === 1) return Char.of(name.codePointAt(0) as number);
    const digits = CHARACTER_CODE.exec(name)?.[1];
    const code = digits === undefined ? this.lexicon.charNames.get(name) : this.codePoint(digits);
    if (code === undefined) throw this.misreading(`#\\${name} is not the name of a character.`);
    return Char.of(code);
  }

  private codePoint(digits: string): number {
    const code = parseInt(digits, 16);
    if (!isScalarValue(code)) throw this.misreading(`No character has the code ${digits}.`);
    return code;
  }

  private word(): Token {
    let text = '';
    for (let part = this.match(WORD_PART); part !== null; part = this.match(WORD_PART)) text += this.unescaped(part[0]);
    if (this.match(/[|\\]/y)) throw this.unclosed('This name has a | or \\ with nothing to close it.');
    const raw = this.text.slice(this.start, this.offset);
    if (raw === '.') return { kind: 'dot' };
    const number = parseNumber(raw);
    if (number !== null) return { kind: 'atom', value: number };
    refuseComplex(raw);
    return raw.startsWith('#') && !raw.startsWith('#%') ? this.sharpWord(raw) : { kind: 'symbol', text };
  }

  private unescaped(part: string): string {
    if (part.startsWith('|')) return part.slice(1, -1);
    if (!part.startsWith('\\')) return part;
    return part.length > 2 ? String.fromCodePoint(this.codePoint(part.slice(2, -1))) : part[1];
  }

  private sharpWord(text: string): Token {
    if (text.startsWith('#&')) this.offset = this.start + 2;
    const make = this.lexicon.tagged(this.text.slice(this.start, this.offset));
    if (make !== undefined) return { kind: 'tag', text, make };
    const value = BOOLEANS.get(text.toLowerCase()) ?? this.lexicon.token(text);
    if (value !== undefined) return { kind: 'atom', value };
    const goal = BOOK_GOALS.get(text);
    if (goal !== undefined) return { kind: 'symbol', text: goal };
    const feature = UNSUPPORTED_TOKENS.find(([pattern]) => pattern.test(text));
    if (feature !== undefined && (text !== '#' || this.text[this.offset] === '"')) throw unsupported(feature[1]);
    throw this.misreading(`${text} cannot be read.`);
  }

  private misreading(message: string): Misreading {
    return new Misreading(message, this.start, this.offset);
  }

  private unclosed(message: string): Misreading {
    this.offset = this.text.length;
    return new Misreading(message, this.start, this.start + 1);
  }

  private take(expected: string): string | undefined {
    if (!this.text.startsWith(expected, this.offset)) return undefined;
    this.offset += expected.length;
    return expected;
  }

  private match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.offset;
    const found = pattern.exec(this.text);
    if (found !== null) this.offset = pattern.lastIndex;
    return found;
  }
}
