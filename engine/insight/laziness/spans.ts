import { countUpTo, countWhile, type Steps } from '../../trace/bisect';
import type { Step } from '../../trace/events';
import type { StepRange } from '../../trace/step-range';

/** Stretches of work that lie closer than this share of the range are drawn as one. */
const RESOLUTION = 1 / 150;

/** The stretches from `starts` to `ends`, both in order, that lie in a range. */
export function spansWithin(starts: Steps, ends: Steps, { first, last }: StepRange): StepRange[] {
  const gap = (last - first) * RESOLUTION;
  const startOf = (index: number): Step => starts.at(index) ?? 0;
  const endOf = (index: number): Step => ends.at(index) ?? 0;
  const spans: StepRange[] = [];
  let index = countWhile(starts.length, (each) => endOf(each) < first);
  while (index < starts.length && startOf(index) <= last) {
    const start = Math.max(first, startOf(index));
    const next = Math.max(
      index + 1,
      countWhile(starts.length, (each) => startOf(each) < Math.min(last + 1, start + gap)),
    );
    const previous = spans.at(-1);
    const isJoined = previous !== undefined && start - previous.last <= gap / 2;
    const span = { first: isJoined ? previous.first : start, last: Math.min(last, endOf(next - 1)) };
    spans[spans.length - Number(isJoined)] = span;
    index = next;
  }
  return spans;
}

export function isWithin(starts: Steps, ends: Steps, step: Step): boolean {
  const count = countUpTo(starts, step);
  return count > 0 && step <= (ends.at(count - 1) ?? 0);
}
