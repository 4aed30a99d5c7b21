import { blanked, lineStartsIn, matchAt } from './landmarks';

const FENCE = /[ \t]*(?:`{3,}|~{3,})[^`\n]*(?![^\n])/y;
const TAG_OF_CODE = /^(?:$|clj|clojure|edn|scheme|scm|racket|rkt|lisp|isabelle|thy)/i;

/** Keeps only what stands in fenced blocks of code, if the text has any. */
export function withoutMarkdown(text: string): string {
  if (!isMarkdown(text)) return text;
  const lines = text.split('\n');
  const isFence = (line: string): boolean => matchAt(FENCE, line, 0) !== undefined;
  let block: { readonly isCode: boolean } | undefined;
  const code = lines.map((line) => {
    if (!isFence(line)) return block?.isCode ? line : blanked(line);
    block = block ? undefined : { isCode: TAG_OF_CODE.test(line.replace(/^[\s`~{.]*(?:lang-)?/, '')) };
    return blanked(line);
  });
  // A fence with no code in it was copied along by accident.
  const hasCode = code.some((line) => line.trim() !== '');
  return (hasCode ? code : lines.map((line) => (isFence(line) ? blanked(line) : line))).join('\n');
}

/** A fence inside a docstring or a comment does not count. */
function isMarkdown(text: string): boolean {
  if (!/```|~~~/.test(text)) return false;
  if (matchAt(FENCE, text, 0) !== undefined) return true;
  for (const { offset } of lineStartsIn(text)) if (matchAt(FENCE, text, offset) !== undefined) return true;
  return false;
}
