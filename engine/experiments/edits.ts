/** A stretch of source, in UTF-16 offsets. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

/** Goals that are written one after the other, and the order to put them in. */
export interface Reordering {
  readonly goals: readonly Span[];
  readonly order: readonly number[];
}

/** The text at `from`–`to` gives way to that of `content`. */
interface Move extends Span {
  readonly content: Span;
}

const COMMENT_LINES_BEFORE = /(?<=\n[ \t]*)(?:;[^\n]*\n[ \t]*)+$/;
const REST_OF_LINE = /^([)\]]*)([ \t]*;[^\r\n]*|)(?=[ \t]*(?:\r?\n|$))/;

/** Turns stretches into spaces, so that all else keeps its offset and its line. */
export function blanked(source: string, spans: readonly Span[]): string {
  return spans.reduce(
    (text, { from, to }) => text.slice(0, from) + text.slice(from, to).replace(/[^\r\n]/g, ' ') + text.slice(to),
    source,
  );
}

/** Whether nothing but space and comments stands between two stretches. */
export function areNeighbours(source: string, first: Span, second: Span): boolean {
  return first.to <= second.from && /^[\s,]*$/.test(source.slice(first.to, second.from).replace(/;.*/g, ''));
}

/** Moves goals, each with the comments above it and at the end of its line. One reordering may lie inside another. */
export function reordered(source: string, reorderings: readonly Reordering[]): string {
  const moves = reorderings.flatMap(({ goals, order }) =>
    movesOf(
      goals.map((goal, index) => withCommentsAbove(source, goal, goals[index - 1])),
      order,
    ),
  );
  const taken = new Set<number>();
  for (const { goals, order } of reorderings) {
    const comments = goals.flatMap((goal) => commentAfter(source, goal) ?? []);
    if (comments.length < goals.length || comments.some(({ from }) => taken.has(from))) continue;
    for (const { from } of comments) taken.add(from);
    if (comments.some(({ from, to }) => to > from)) moves.push(...movesOf(comments, order));
  }
  return rendered(
    source,
    { from: 0, to: source.length },
    moves.sort((a, b) => a.from - b.from || b.to - a.to),
  );
}

function movesOf(spans: readonly Span[], order: readonly number[]): Move[] {
  return spans.map(({ from, to }, index) => ({ from, to, content: spans[order[index]] }));
}

function withCommentsAbove(source: string, goal: Span, previous: Span | undefined): Span {
  let start = previous?.to ?? goal.from;
  // Before a first goal, the comment lines reach back to the last line of code.
  while (previous === undefined && start > 0) {
    const lineStart = source.lastIndexOf('\n', start - 1);
    if (lineStart < 0 || !/^\s*(;.*\s*)?$/.test(source.slice(lineStart, start))) break;
    start = lineStart;
  }
  const comments = COMMENT_LINES_BEFORE.exec(source.slice(start, goal.from))?.[0] ?? '';
  return { from: goal.from - comments.length, to: goal.to };
}

/** The place for a comment at the end of a goal's line. Undefined if more code follows on that line. */
function commentAfter(source: string, { to }: Span): Span | undefined {
  const rest = REST_OF_LINE.exec(source.slice(to));
  return rest === null ? undefined : { from: to + rest[1].length, to: to + rest[0].length };
}

function rendered(source: string, { from, to }: Span, moves: readonly Move[]): string {
  let text = '';
  let position = from;
  for (const move of moves) {
    if (move.from < position || move.to > to) continue;
    const { content } = move;
    const inner = moves.filter((each) => each.from > content.from && each.from < content.to);
    const shift = columnOf(source, move.from) - columnOf(source, content.from);
    text += source.slice(position, move.from) + indented(rendered(source, content, inner), shift);
    position = move.to;
  }
  return text + source.slice(position, to);
}

function columnOf(source: string, offset: number): number {
  return offset - source.lastIndexOf('\n', offset - 1) - 1;
}

/** Shifts each line but the first, outside strings. */
function indented(text: string, shift: number): string {
  return text.replace(/;.*|\\.|"(?:[^"\\]|\\[^])*"|\n( *)/g, (match, indent?: string) =>
    indent === undefined ? match : `\n${' '.repeat(Math.max(0, indent.length + shift))}`,
  );
}

/** The runs of lines of `after` that differ from the same lines of `before`, without their common indentation. */
export function changedLines(before: string, after: string): { line: number; text: string }[] {
  const [old, lines] = [before.split('\n'), after.split('\n')];
  const runs: { line: number; texts: string[] }[] = [];
  lines.forEach((text, index) => {
    if (text === old[index]) return;
    const last = runs.at(-1);
    const end = last === undefined ? -Infinity : last.line - 1 + last.texts.length;
    // A single line that stays, between two that change, reads better as part of them.
    if (last !== undefined && index - end <= 1) last.texts.push(...lines.slice(end, index + 1));
    else runs.push({ line: index + 1, texts: [text] });
  });
  return runs.map(({ line, texts }) => {
    const margin = Math.min(...texts.map((text) => (text.trim() === '' ? Infinity : text.search(/\S/))));
    return { line, text: texts.map((text) => text.slice(margin).trimEnd()).join('\n') };
  });
}
