/** What a box in a drawing stands for, as its colours show it. */
export type Tone = 'plain' | 'accent' | 'answer' | 'failure' | 'waiting' | 'quiet';

const SERIES_COUNT = 6;

/** The colour of a category, counted from 0. */
export function seriesColour(index: number | undefined): string | undefined {
  return index === undefined ? undefined : `var(--series-${(index % SERIES_COUNT) + 1})`;
}
