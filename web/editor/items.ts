/** Cuts a printed collection between its own items, so that a line can break between answers and not inside one. */
export function itemsOf(printed: string): string[] {
  const items: string[] = [];
  let [depth, start] = [0, 0];
  for (const { 0: token, index } of printed.matchAll(/"(?:\\[^]|[^"\\])*"|\\.|[()[\]{} ]/g)) {
    if ('([{'.includes(token)) depth++;
    else if (')]}'.includes(token)) depth--;
    else if (token === ' ' && depth === 1) {
      items.push(printed.slice(start, index + 1));
      start = index + 1;
    }
  }
  return [...items, printed.slice(start)];
}
