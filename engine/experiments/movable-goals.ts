import { writtenGoals, type Goal } from '../insight/profile/goals';
import type { Tally } from '../trace/counting/tally';
import { sourceAt, type Site } from '../trace/site';
import type { Trace } from '../trace/trace';
import { areNeighbours } from './edits';

/** A goal that the search never reached has not shown what it does, so its text has to tell. */
const IMPURE_WORDS =
  /\((?:[^\s()/]+\/)?(?:cond[au]|match[au]|onceo|project|pred|is|nafc|(?:non)?lvaro|print\w*|prn|display\w*|[^\s()]+!)[\s)]/;

/** Neighbouring goals of one conjunction, which may stand in any order. */
export type Row = readonly Goal[];

/** `pinned` holds the text of further goals that are known to be impure. */
export function rowsOf(trace: Trace, tally: Tally, pinned: ReadonlySet<string>): Row[] {
  const rows: Goal[][] = [];
  for (const goals of writtenGoals(trace, tally)) {
    let row: Goal[] = [];
    for (const goal of goals) {
      const { site, isImpure } = goal;
      const previous = row.at(-1)?.site;
      if (previous === undefined || !areNeighbours(site.file.text, previous, site)) rows.push((row = []));
      if (isImpure || IMPURE_WORDS.test(sourceAt(site)) || pinned.has(wordsOf(site))) row = [];
      else row.push(goal);
    }
  }
  // A macro that copies its goals makes several conjunctions of one text.
  const taken = new Set<number>();
  return rows.filter((row) => row.length > 1 && row.every(({ site }) => !taken.has(site.from) && taken.add(site.from)));
}

/** A goal's text in a form that stays the same when it, or a goal inside it, is moved. */
export function wordsOf(site: Site): string {
  return sourceAt(site)
    .replace(/;.*/g, '')
    .split(/[\s()[\]]+/)
    .sort()
    .join(' ')
    .trim();
}
