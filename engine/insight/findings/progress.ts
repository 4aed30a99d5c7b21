import type { Ref } from '../../trace/events';
import type { Display } from '../display';

/** What becomes of an argument from one round of a recursion to the next. */
export type Trend = 'unbound' | 'same' | 'shrinks' | 'grows' | 'changes';

/** The arguments of one round, and how to read them. */
export interface Round {
  readonly display: Display;
  readonly args: readonly Ref[];
}

const MOST_PARTS = 500;
const COMPARED_WIDTH = 400;

export function trendsBetween(earlier: Round, later: Round): Trend[] {
  return later.args.map((arg, index): Trend => {
    if (index >= earlier.args.length) return 'changes';
    if (later.display.shape(arg).kind === 'variable') return 'unbound';
    const [before, after] = [measure(earlier.display, earlier.args[index]), measure(later.display, arg)];
    if (before.size !== after.size) return after.size < before.size ? 'shrinks' : 'grows';
    if (before.ref === after.ref) return 'same';
    return before.text === after.text && !after.text.includes('…') && !after.text.includes('‹') ? 'same' : 'changes';
  });
}

function measure(display: Display, term: Ref): { ref: Ref; size: number; text: string } {
  const agenda = [term];
  let size = 0;
  for (; agenda.length > 0 && size < MOST_PARTS; size++) {
    const shape = display.shape(agenda.pop(), MOST_PARTS);
    if (shape.kind !== 'collection') continue;
    const { items, dotted } = display.spine(shape, MOST_PARTS);
    agenda.push(...items, ...(dotted === undefined ? [] : [dotted]));
  }
  return { ref: display.resolve(term), size, text: display.text(term, COMPARED_WIDTH) };
}
