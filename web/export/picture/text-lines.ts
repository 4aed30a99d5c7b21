export interface TextLine {
  readonly text: string;
  readonly box: DOMRect;
}

/** A text node as the browser has broken it into lines, without the spaces that it has collapsed. */
export function linesOf(node: Text): TextLine[] {
  const range = new Range();
  const boxOf = (from: number, to: number): DOMRect => {
    range.setStart(node, from);
    range.setEnd(node, to);
    return range.getBoundingClientRect();
  };
  const edge = ellipsisEdgeFor(node);
  const lines: { text: string; from: number; to: number; top: number }[] = [];
  for (const { 0: character, index } of node.data.matchAll(/[^]/gu)) {
    const to = index + character.length;
    const { top, right, width, height } = boxOf(index, to);
    if (width === 0) continue;
    const line = lines.at(-1);
    const isCut = right + width > edge;
    const shown = isCut ? '…' : character.replace(/\s/, ' ');
    if (line !== undefined && top < line.top + height / 2) Object.assign(line, { text: line.text + shown, to });
    else lines.push({ text: shown, from: index, to, top });
    if (isCut) break;
  }
  return lines.filter(({ text }) => text.trim() !== '').map(({ text, from, to }) => ({ text, box: boxOf(from, to) }));
}

/** What a closed list shows. Its width is left open. */
export function chosenLineOf(select: HTMLSelectElement): TextLine {
  const { x, y, height } = select.getBoundingClientRect();
  const size = parseFloat(getComputedStyle(select).fontSize);
  return {
    text: select.selectedOptions[0]?.label ?? '',
    box: new DOMRect(x + size / 2, y + (height - size) / 2, 0, size),
  };
}

/** Where the browser cuts the text short with an ellipsis, if it does. */
function ellipsisEdgeFor({ parentElement }: Text): number {
  let block = parentElement;
  while (block !== null && getComputedStyle(block).display === 'inline') block = block.parentElement;
  const isCut =
    block !== null && block.scrollWidth > block.clientWidth && getComputedStyle(block).textOverflow === 'ellipsis';
  return (isCut && block?.getBoundingClientRect().right) || Infinity;
}
