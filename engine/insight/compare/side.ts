import { Kind, type Step } from '../../trace/events';
import type { FormResult } from '../../trace/form-result';
import { sourceAt } from '../../trace/site';
import { siteAt, type Trace } from '../../trace/trace';
import { recordedRange } from '../recorded';

/** One form of one of the two runs. */
export interface Side {
  readonly trace: Trace;
  readonly form: FormResult;
}

/** Something for each run: first the one on show, and then the one that it is compared with. */
export type Both<Item> = readonly [here: Item, there: Item];

export function forBoth<From, To>([here, there]: Both<From>, convert: (item: From, index: 0 | 1) => To): Both<To> {
  return [convert(here, 0), convert(there, 1)];
}

export function* stepsOfKind({ trace, form }: Side, kind: Kind): Generator<Step> {
  const { first, last } = recordedRange(trace, form);
  for (let step = first; step <= last; step++) if (trace.events.kind(step) === kind) yield step;
}

/** Whether the form ran to its end, and all of it was recorded. */
export function isWhole({ trace, form }: Side): boolean {
  return form.stopped === undefined && recordedRange(trace, form).last === form.lastStep;
}

export function hasSearch(side: Side): boolean {
  return stepsOfKind(side, Kind.Query).next().done !== true;
}

/**
 * The number of the form in `other` that stands for form `index` of `trace`: one with the same text, or else the one
 * that was edited into it, which lies as far from the nearest unchanged form. Undefined if the form is new.
 */
export function counterpartOf(trace: Trace, index: number, other: Trace): number | undefined {
  const [mine, theirs] = [trace, other].map(textsOfForms);
  const twinOf = (own: number): number => {
    const twins = theirs.flatMap((text, each) => (text === mine[own] ? [each] : []));
    const earlier = mine.slice(0, own).filter((text) => text === mine[own]).length;
    return twins.at(Math.min(earlier, twins.length - 1)) ?? -1;
  };
  if (theirs.includes(mine[index])) return twinOf(index);
  const known = new Set(theirs);
  const anchor = mine.findLastIndex((text, own) => own < index && known.has(text));
  const edited = anchor < 0 ? index : twinOf(anchor) + index - anchor;
  return edited < theirs.length && !mine.includes(theirs[edited]) ? edited : undefined;
}

function textsOfForms(trace: Trace): string[] {
  return trace.forms.map(({ firstStep }) => sourceAt(siteAt(trace, firstStep)).replace(/\s+/g, ' '));
}
