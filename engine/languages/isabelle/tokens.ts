import type { Site, SiteTable, SourceFile } from '../../trace/site';
import { Fault, type FaultKind } from '../../values/errors';

export interface Token {
  /** A `quoted` token's text and place leave out its quotes. An `unclosed` one runs to the end of the file. */
  readonly kind: 'word' | 'sign' | 'quoted' | 'unclosed';
  readonly text: string;
  readonly from: number;
  readonly to: number;
}

const WORD = /[\p{L}\p{N}_?'](?:[\p{L}\p{N}_']|\.(?=\p{L})|\\<\^sub>)*/uy;
const SIGN = /::|\.\.|\\<\^?\w+>|[^]/uy;
const OPENERS = /\(\*|"|“|‹|\\<open>|\{\*/y;
const CLOSERS: Readonly<Record<string, string>> = {
  '(*': '*)',
  '"': '"',
  '“': '”',
  '‹': '›',
  '\\<open>': '\\<close>',
  '{*': '*}',
};
const COMMENT = '(*';

export function matchAt(pattern: RegExp, text: string, offset: number): string | undefined {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[0];
}

export function wordAt(text: string, offset: number): string | undefined {
  return matchAt(WORD, text, offset);
}

/** The tokens of a theory, outside its terms. Comments are left out. */
export function outerTokens(text: string): Token[] {
  const tokens: Token[] = [];
  for (let from = 0; (from += matchAt(/\s*/y, text, from)?.length ?? 0) < text.length;) {
    const opener = matchAt(OPENERS, text, from);
    if (opener === undefined) {
      const word = wordAt(text, from);
      const token = word ?? matchAt(SIGN, text, from) ?? '';
      tokens.push({ kind: word === undefined ? 'sign' : 'word', text: token, from, to: (from += token.length) });
      continue;
    }
    const start = from + opener.length;
    const end = closingOffset(text, start, opener);
    if (end === undefined) return [...tokens, { kind: 'unclosed', text: opener, from, to: start }];
    if (opener !== COMMENT) tokens.push({ kind: 'quoted', text: text.slice(start, end), from: start, to: end });
    from = end + CLOSERS[opener].length;
  }
  return tokens;
}

function closingOffset(text: string, start: number, opener: string): number | undefined {
  for (let offset = start, depth = 1; offset < text.length; offset++) {
    if (text.startsWith(CLOSERS[opener], offset)) depth--;
    else if (text.startsWith(opener, offset)) depth++;
    if (depth === 0) return offset;
  }
  return undefined;
}

/** Reads tokens one by one, and raises errors at their places. */
export class TokenReader {
  private position = 0;

  /** `end` is where the text that the tokens came from ends. */
  constructor(
    private readonly tokens: readonly Token[],
    readonly file: SourceFile,
    readonly sites: SiteTable,
    private readonly end: number,
  ) {}

  peek(ahead = 0): Token | undefined {
    return this.tokens[this.position + ahead];
  }

  /** Whether a word or sign with one of these texts comes next. */
  sees(...texts: string[]): boolean {
    const token = this.peek();
    return token !== undefined && token.kind !== 'quoted' && texts.includes(token.text);
  }

  accept(...texts: string[]): boolean {
    const isThere = this.sees(...texts);
    if (isThere) this.position++;
    return isThere;
  }

  expect(text: string): void {
    if (!this.accept(text)) throw this.expected(text);
  }

  /** `what` names the token that must come, for the error if it does not. */
  take(what: string, kind?: Token['kind']): Token {
    const token = this.peek();
    if (token === undefined || (kind !== undefined && token.kind !== kind)) throw this.expected(what);
    this.position++;
    return token;
  }

  skipRest(): void {
    this.position = this.tokens.length;
  }

  expected(what: string): Fault {
    const token = this.peek();
    if (token?.kind === 'unclosed') return this.fault('syntax', `This ${token.text} is never closed`);
    return this.fault(
      'syntax',
      `Expected ${what}, but ${token === undefined ? 'nothing follows' : `found ${token.text}`}`,
    );
  }

  fault(kind: FaultKind, message: string, token = this.peek(), hint?: string): Fault {
    return new Fault(kind, message, { site: this.siteOf(token ?? { from: this.end - 1, to: this.end }), hint });
  }

  siteOf({ from, to }: Pick<Token, 'from' | 'to'>): Site {
    return this.sites.add(this.file, from, to, 'program');
  }
}
