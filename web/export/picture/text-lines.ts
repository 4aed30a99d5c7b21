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
  const lines: { text: string; from: number; to: number; top: number }[] = [];
  for (const { 0: character, index } of node.data.matchAll(/[^]/gu)) {
    const to = index + character.length;
    const { top, width, height } = boxOf(index, to);
    if (width === 0) continue;
    const line = lines.at(-1);
    const shown = character.replace(/\s/, ' ');
    if (line !== undefined && top < line.top + height / 2) Object.assign(line, { text: line.text + shown, to });
    else lines.push({ text: shown, from: index, to, top });
  }
  return lines.filter(({ text }) => text.trim() !== '').map(({ text, from, to }) => ({ text, box: boxOf(from, to) }));
}
