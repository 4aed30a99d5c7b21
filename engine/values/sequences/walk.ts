import { host } from '../host';
import type { Value } from '../value';
import type { Seq } from './seq';

export const BYTES_PER_ITEM = 8;
/** A longer walk keeps its place in the journal, so that a restart does not begin it anew. */
const SHORT_WALK = 1024;

export interface Walk {
  /** The cell that the walk has reached, or null at the end. */
  cell: Seq | null;
  /** The cell before it. */
  previous: Seq | null;
  passed: number;
  readonly items: Value[] | null;
}

/** Takes `next` up to `limit` times. An endless sequence stops at the budget. */
export function walk(start: Seq | null, limit = Infinity): Readonly<Walk> {
  return finish({ cell: start, previous: null, passed: 0, items: null }, limit);
}

/** Every item from `start` on, in a new array. */
export function itemsFrom(start: Seq | null): Value[] {
  if (start === null) return [];
  if (start.size !== undefined && start.size > SHORT_WALK) host.reserve(start.size * BYTES_PER_ITEM);
  const items = finish({ cell: start, previous: null, passed: 0, items: [] }, Infinity).items as Value[];
  return items.length > SHORT_WALK ? items.slice() : items;
}

function finish(fresh: Walk, limit: number): Walk {
  advance(fresh, Math.min(limit, SHORT_WALK));
  if (fresh.cell === null || fresh.passed >= limit) return fresh;
  const progress = host.once(() => fresh);
  while (progress.cell !== null && progress.passed < limit) {
    if (progress.items !== null) host.reserve(progress.passed * BYTES_PER_ITEM);
    advance(progress, Math.min(limit, 2 * progress.passed));
  }
  return progress;
}

function advance(progress: Walk, limit: number): void {
  for (let { cell } = progress; cell !== null && progress.passed < limit; cell = progress.cell) {
    progress.cell = cell.next();
    progress.items?.push(cell.first);
    progress.previous = cell;
    progress.passed++;
    host.spend(1);
  }
}

/** At most `limit` items from `start` on. It looks no further than the last of them. */
export function firstItems(start: Seq | null, limit: number): Value[] {
  const items: Value[] = [];
  let cell = limit > 0 ? start : null;
  while (cell !== null && items.push(cell.first) < limit) cell = cell.next();
  return items;
}
