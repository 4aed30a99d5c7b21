import type { Step } from '../../trace/events';
import type { Trace } from '../../trace/trace';
import { isUsersMacro, macroName, type Expansion } from './expansions';

const MAX_ROWS = 6;
/** A box needs about this many characters for its name. */
const NARROWEST_BOX = 9;

/** An expansion, or several that there is no room for, in a row under the one that left its call behind. */
export interface ExpansionBox {
  readonly step: Step;
  readonly label: string;
  readonly count: number;
  readonly isUsers: boolean;
  readonly row: number;
  /** As shares of the whole width. */
  readonly left: number;
  readonly width: number;
}

export interface Nesting {
  readonly boxes: readonly ExpansionBox[];
  /** How many levels lie above the first row. */
  readonly levelsAbove: number;
}

/** Draws the shown expansions as nested boxes in `columns` characters, with room made for the current one. */
export function nesting(trace: Trace, shown: readonly Expansion[], current: Expansion, columns: number): Nesting {
  const { childrenOf, parents, leaves } = forestOf(shown);
  const path = [current];
  for (let outer = parents.get(current); outer !== undefined; outer = parents.get(outer)) path.push(outer);
  path.reverse();
  const levelsAbove = path.length < MAX_ROWS ? 0 : path.length - MAX_ROWS + 1;
  const boxes: ExpansionBox[] = [];

  const place = (siblings: readonly Expansion[], row: number, start: number, room: number): void => {
    const capacity = Math.max(1, Math.floor((room * columns) / NARROWEST_BOX));
    const groups = grouped(siblings, siblings.indexOf(path[levelsAbove + row]), capacity);
    const weights = groups.map((group) => (group.length === 1 ? (leaves.get(group[0]) ?? 1) - 1 : 0));
    const least = Math.min(NARROWEST_BOX / columns, room / groups.length);
    const total = weights.reduce((sum, weight) => sum + weight + 1, 0);
    let left = start;
    groups.forEach((group, index) => {
      const width = least + ((room - least * groups.length) * (weights[index] + 1)) / total;
      const [{ step }] = group;
      const label = group.length === 1 ? macroName(trace, step) : `+${group.length}`;
      boxes.push({ step, label, count: group.length, isUsers: isUsersMacro(trace, step), row, left, width });
      const inner = group.length === 1 && row + 1 < MAX_ROWS ? childrenOf.get(group[0]) : undefined;
      if (inner !== undefined) place(inner, row + 1, left, width);
      left += width;
    });
  };
  place(levelsAbove > 0 ? [path[levelsAbove]] : (childrenOf.get(undefined) ?? []), 0, 0, 1);
  return { boxes, levelsAbove };
}

interface Forest {
  readonly childrenOf: Map<Expansion | undefined, Expansion[]>;
  readonly parents: Map<Expansion, Expansion | undefined>;
  readonly leaves: Map<Expansion, number>;
}

/** The tree that is left when hidden expansions hand their children up. */
function forestOf(shown: readonly Expansion[]): Forest {
  const forest: Forest = { childrenOf: new Map(), parents: new Map(), leaves: new Map() };
  const { childrenOf, parents, leaves } = forest;
  for (const expansion of shown) {
    let { parent } = expansion;
    while (parent !== undefined && !parents.has(parent)) parent = parent.parent;
    parents.set(expansion, parent);
    const siblings = childrenOf.get(parent) ?? [];
    siblings.push(expansion);
    childrenOf.set(parent, siblings);
  }
  for (const expansion of shown.toReversed()) {
    const below = (childrenOf.get(expansion) ?? []).reduce((sum, child) => sum + (leaves.get(child) ?? 1), 0);
    leaves.set(expansion, Math.max(1, below));
  }
  return forest;
}

/** At most about `capacity` groups: a page of single siblings that holds the wanted one, and those before and after. */
function grouped(siblings: readonly Expansion[], wanted: number, capacity: number): (readonly Expansion[])[] {
  if (siblings.length <= capacity) return siblings.map((sibling) => [sibling]);
  if (wanted < 0 && capacity === 1) return [siblings];
  const pageSize = Math.max(1, capacity - 2);
  const start = Math.floor(Math.max(0, wanted) / pageSize) * pageSize;
  const page = siblings.slice(start, start + pageSize).map((sibling) => [sibling]);
  return [siblings.slice(0, start), ...page, siblings.slice(start + pageSize)].filter((group) => group.length > 0);
}
