/** Chooses where the lines of pretty-printed text break, as `clojure.pprint` does. */

export type BreakKind = 'linear' | 'fill' | 'miser' | 'mandatory';

export type Token =
  | { readonly kind: 'text'; readonly text: string }
  /** The brackets of a block are ordinary text, just before it opens and closes. */
  | { readonly kind: 'open' | 'close' }
  | { readonly kind: 'indent'; readonly from: 'block' | 'current'; readonly columns: number }
  | { readonly kind: 'break'; readonly style: BreakKind };

export interface Margins {
  /** Lines should end before this column. */
  readonly right: number;
  /** A block that starts this close to the right margin takes its miser breaks. */
  readonly miserWidth: number;
}

/** How much text follows a possible break. */
interface Reach {
  readonly start: number;
  /** Up to the next break of an enclosing block. */
  section: number;
  /** Up to the next break of its own block or an enclosing one. */
  item: number;
  /** Up to the end of the text. */
  rest: number;
}

interface Block {
  readonly column: number;
  indent: number;
  isBroken: boolean;
  /** Whether a block within it has broken since its own last break. */
  hasBrokenItem: boolean;
}

/** The reach of each break, in order. */
function measure(tokens: readonly Token[]): Reach[] {
  const reaches: Reach[] = [];
  // For each open block: its own breaks, and those of the blocks that have closed in it since its last break.
  const waiting: Reach[][] = [[]];
  const finished: Reach[][] = [[]];
  let position = 0;
  const endItems = (ended: readonly Reach[]): void => {
    for (const reach of ended) reach.item = Math.min(reach.item, position - reach.start);
  };
  const endSections = (ended: Reach[]): void => {
    endItems(ended);
    for (const reach of ended.splice(0)) reach.section = position - reach.start;
  };
  for (const token of tokens) {
    const depth = waiting.length - 1;
    if (token.kind === 'text') {
      if (token.text.includes('\n')) for (const ended of [...waiting, ...finished]) endSections(ended);
      position += token.text.length;
    } else if (token.kind === 'open') {
      waiting.push([]);
      finished.push([]);
    } else if (token.kind === 'close') {
      for (const reach of [waiting.pop() ?? [], finished.pop() ?? []].flat()) finished[depth - 1].push(reach);
    } else if (token.kind === 'break') {
      endSections(finished[depth]);
      endItems(waiting[depth].slice(-1));
      const reach = { start: position, section: Infinity, item: Infinity, rest: Infinity };
      waiting[depth].push(reach);
      reaches.push(reach);
    }
  }
  for (const ended of [...waiting, ...finished]) endSections(ended);
  for (const reach of reaches) reach.rest = position - reach.start;
  return reaches;
}

export function breakLines(tokens: readonly Token[], { right, miserWidth }: Margins): string {
  const reaches = measure(tokens).reverse();
  const blocks: Block[] = [{ column: 0, indent: 0, isBroken: false, hasBrokenItem: false }];
  const parts: string[] = [];
  let column = 0;
  // Spaces wait for the text after them, since a break drops them.
  let spaces = '';

  const write = (text: string): void => {
    parts.push(text);
    const lineStart = text.lastIndexOf('\n') + 1;
    column = (lineStart === 0 ? column : 0) + text.length - lineStart;
  };

  const mustBreak = (style: BreakKind, block: Block, { section, item, rest }: Reach): boolean => {
    const isLong = block.isBroken || column + section >= right;
    const isCramped = isLong && block.column >= right - miserWidth;
    if (style === 'fill') return column + rest >= right && (block.hasBrokenItem || column + item >= right || isCramped);
    return style === 'mandatory' || (style === 'linear' ? isLong : isCramped);
  };

  for (const token of tokens) {
    const block = blocks[blocks.length - 1];
    const here = column + spaces.length;
    if (token.kind === 'text') {
      const visible = token.text.endsWith('\n') ? token.text : token.text.trimEnd();
      write(spaces + visible);
      spaces = token.text.slice(visible.length);
    } else if (token.kind === 'open') {
      blocks.push({ column: here, indent: here, isBroken: false, hasBrokenItem: false });
    } else if (token.kind === 'close') {
      blocks.pop();
    } else if (token.kind === 'indent') {
      block.indent = token.columns + (token.from === 'block' ? block.column : column);
    } else if (token.kind === 'break' && mustBreak(token.style, block, reaches.pop() as Reach)) {
      spaces = '';
      write('\n'.padEnd(block.indent + 1));
      for (const outer of blocks) Object.assign(outer, { isBroken: true, hasBrokenItem: outer !== block });
    }
  }
  return parts.join('') + spaces;
}
