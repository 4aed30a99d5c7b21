import { hasBody } from './forms-with-bodies';

const BODY_INDENT = 2;
const TOKEN = /;.*|"(?:\\[^]|[^"\\])*("?)|[()[\]{}]|(?:\\[^]|[^\s,;"()[\]{}])+/g;

interface OpenList {
  readonly bracket: string;
  readonly at: number;
  /** Its first two items. */
  readonly items: { readonly text: string; readonly at: number }[];
}

/** The column for a line that follows `before`, as Lispers indent. Null inside a string, which must not change. */
export function indentationAfter(before: string): number | null {
  const open: OpenList[] = [];
  for (const { 0: text, 1: closingQuote, index: at } of before.matchAll(TOKEN)) {
    if (closingQuote === '') return null;
    if (text.startsWith(';')) continue;
    if (')]}'.includes(text)) {
      open.pop();
      continue;
    }
    const items = open.at(-1)?.items;
    if (items !== undefined && items.length < 2) items.push({ text, at });
    if ('([{'.includes(text)) open.push({ bracket: text, at, items: [] });
  }
  const innermost = open.at(-1);
  return innermost === undefined ? 0 : columnWithin(innermost, before);
}

function columnWithin({ bracket, at, items }: OpenList, text: string): number {
  const lineStartOf = (offset: number): number => text.lastIndexOf('\n', offset) + 1;
  const lineStart = lineStartOf(at);
  const [head, argument] = [items.at(0), items.at(1)];
  const isCall = bracket === '(' && head !== undefined && /^[^([{"\d]/.test(head.text);
  if (!isCall) return at - lineStart + 1;
  const hasArgumentBeside = argument !== undefined && lineStartOf(argument.at) === lineStart;
  const listsClauses = /^cond[eaui]?$/.test(head.text);
  if (hasArgumentBeside && (listsClauses || !hasBody(head.text))) return argument.at - lineStart;
  return at - lineStart + BODY_INDENT;
}
