import { blanked, lineStartsIn, matchAt } from './landmarks';

/** The prompts of Clojure, CIDER, Racket and Chez, Guile, and MIT Scheme, each with something typed after it. */
const PROMPT = /[ \t]*(?:[a-z][\w.-]*(?:=>|(?<!-)> )|> |scheme@\([\w -]*\)> |\d+ \]=>)(?= *[^\s;])/iy;
const NEXT_PROMPT = new RegExp(`^${PROMPT.source}`, 'gim');
/** Leiningen puts this before each further line of a form. */
const CONTINUATION = /^[ \t]*#_=>/gm;
const STARTS_AS_CODE = /^\s*[(;#]/;

/** Keeps only what was typed, if the text is copied from a REPL. */
export function withoutPrompts(text: string): string {
  const start = firstPromptIn(text);
  if (start === undefined) return text;
  // Before the first prompt stand either definitions or the REPL's greeting.
  const preamble = text.slice(0, start);
  const pieces = [STARTS_AS_CODE.test(preamble) ? preamble : blanked(preamble)];
  for (let offset = start; offset < text.length;) {
    NEXT_PROMPT.lastIndex = offset;
    const typedFrom = NEXT_PROMPT.test(text) ? NEXT_PROMPT.lastIndex : text.length;
    const typedTo = endOfEntry(text, typedFrom);
    pieces.push(blanked(text.slice(offset, typedFrom)), text.slice(typedFrom, typedTo).replace(CONTINUATION, blanked));
    offset = typedTo;
  }
  return pieces.join('');
}

function firstPromptIn(text: string): number | undefined {
  NEXT_PROMPT.lastIndex = 0;
  if (!NEXT_PROMPT.test(text)) return undefined;
  if (matchAt(PROMPT, text, 0) !== undefined) return 0;
  for (const { offset, depth } of lineStartsIn(text)) {
    if (depth === 0 && matchAt(PROMPT, text, offset) !== undefined) return offset;
  }
  return undefined;
}

/** A REPL takes lines until their brackets are closed. What follows is what it printed. */
function endOfEntry(text: string, start: number): number {
  for (const { offset, depth } of lineStartsIn(text, start)) if (depth === 0) return offset;
  return text.length;
}
