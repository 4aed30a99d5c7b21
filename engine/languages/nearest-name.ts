import type { Advice } from '../values/errors';

/** One slip is forgiven for every so many characters of a name. */
const CHARS_PER_SLIP = 3;
const MAX_SLIPS = 3;

/** The known name that `name` is most likely a slip for, if any is near enough. Of equals, the shortest wins. */
export function nearestName(name: string, known: Iterable<string>): string | undefined {
  let nearest: string | undefined;
  let least = Math.min(Math.floor(name.length / CHARS_PER_SLIP), MAX_SLIPS);
  for (const candidate of known) {
    if (candidate === name || Math.abs(candidate.length - name.length) > least) continue;
    const slips = editDistance(name.toLowerCase(), candidate.toLowerCase());
    const isShorter = nearest === undefined || candidate.length < nearest.length;
    if (slips < least || (slips === least && isShorter)) [nearest, least] = [candidate, slips];
  }
  return nearest;
}

export function suggestion(nearest: string | undefined): Advice {
  return nearest === undefined ? {} : { hint: `Did you mean ${nearest}?` };
}

/** Counts characters added, dropped, changed, or swapped with a neighbour. */
function editDistance(a: string, b: string): number {
  let twoBack: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let row = 1; row <= a.length; row++) {
    const current = [row];
    for (let column = 1; column <= b.length; column++) {
      const changed = previous[column - 1] + Number(a[row - 1] !== b[column - 1]);
      const isSwap = row > 1 && column > 1 && a[row - 1] === b[column - 2] && a[row - 2] === b[column - 1];
      const swapped = isSwap ? twoBack[column - 2] + 1 : Infinity;
      current[column] = Math.min(previous[column] + 1, current[column - 1] + 1, changed, swapped);
    }
    [twoBack, previous] = [previous, current];
  }
  return previous[b.length];
}
