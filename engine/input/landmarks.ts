/** The little that must be known of Lisp's syntax to tell code from what surrounds it. */
const LANDMARKS = new RegExp(
  [
    /(?<literal>"[^"\\]*(?:\\[^][^"\\]*)*"?|\\.|#<<(?<end>.+)\n[^]*?(?:\n\k<end>(?=\n)|$))/,
    /(?<comment>;.*|#\|[^]*?(?:\|#|$))/,
    /(?<open>[([{])/,
    /(?<close>[)\]}])/,
    /(?<newline>\n)/,
    // A string in curly quotes is taken whole, so that an apostrophe inside it stays as it is.
    /(?<curly>[“”„][^“”„"\n]*[“”"]?|[‘’])/,
    /(?<space>[\u00a0\u1680\u2000-\u200f\u2028\u2029\u202f\u205f\u2060\u3000\ufeff]+)/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);

const KINDS = ['open', 'close', 'newline', 'literal', 'comment', 'curly', 'space'] as const;

export interface Landmark {
  readonly kind: (typeof KINDS)[number];
  readonly from: number;
  readonly to: number;
}

export function* landmarksIn(text: string, start = 0): Generator<Landmark> {
  for (let to = start; ;) {
    LANDMARKS.lastIndex = to;
    const match = LANDMARKS.exec(text);
    const kind = KINDS.find((name) => match?.groups?.[name] !== undefined);
    if (match === null || kind === undefined) return;
    to = LANDMARKS.lastIndex;
    yield { kind, from: match.index, to };
  }
}

/** Where each line after `start` begins that is outside every string and comment, with the brackets open there. */
export function* lineStartsIn(text: string, start = 0): Generator<{ offset: number; depth: number }> {
  let depth = 0;
  for (const { kind, to } of landmarksIn(text, start)) {
    if (kind === 'open') depth++;
    else if (kind === 'close') depth = Math.max(0, depth - 1);
    else if (kind === 'newline') yield { offset: to, depth };
  }
}

/** What a sticky pattern matches at `offset`. */
export function matchAt(pattern: RegExp, text: string, offset: number): string | undefined {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[0];
}

/** As long as `text`, and with its line breaks. */
export function blanked(text: string): string {
  return text.replace(/[^\n]+/g, (line) => ' '.repeat(line.length));
}
