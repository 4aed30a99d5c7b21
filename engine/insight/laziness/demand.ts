import { Kind, type Step } from '../../trace/events';
import { siteAt, type Trace } from '../../trace/trace';
import { callsUsersFunction } from '../calls/callee';
import { framesOf } from '../calls/frames';
import { frameName, frameText, lineOf } from '../calls/wording';
import { askerName, askerOf } from './askers';
import { stageName } from './pipeline';
import { slotsOf } from './slots';
import { stagesOf, type Stage } from './stages';

/** What asks for the items of a form's result, in order to show them. */
export const PRINTER = 'the printer';

const MAX_LINKS = 9;
const STEPS_CLIMBED = 5000;
const TEXT_WIDTH = 30;

/** One reason why the step runs: `code`, then `words`. */
export interface Demand {
  readonly code: string;
  readonly words: string;
  readonly line: number;
  readonly step: Step;
}

/** The step itself, or for the end of a call or a cell its start. */
export function openerOf({ events }: Trace, step: Step): Step {
  const kind = events.kind(step);
  return kind === Kind.Return || kind === Kind.Realized ? events.cause(step) : step;
}

/** Who is waiting for whom at a step, from the inside out. Empty while no cell is being computed. */
export function chainOfDemand(trace: Trace, step: Step): Demand[] {
  const { events } = trace;
  const stages = stagesOf(trace);
  const frames = framesOf(trace, []);
  const chain: Demand[] = [];
  let previous: Stage | undefined;
  let event = openerOf(trace, step);
  for (let climbed = 0; stages.cells[event] !== 0 && climbed < STEPS_CLIMBED && chain.length < MAX_LINKS; climbed++) {
    const line = lineOf(siteAt(trace, event));
    const stage = events.kind(event) === Kind.Realize ? stages.at(event) : undefined;
    if (stage !== undefined && stage !== previous) {
      chain.push({ code: stageName(trace, stage), words: taskOf(trace, stage, event, previous), line, step: event });
      previous = stage;
    } else if (frames.isFrame(event) && callsUsersFunction(trace, event)) {
      chain.push({ code: frameText(trace, event, TEXT_WIDTH), words: '', line, step: event });
    }
    if (stage !== undefined && stages.working(events.parent(event)) === undefined)
      return [...chain, asking(trace, event)];
    event = events.parent(event);
  }
  return previous === undefined ? [] : chain;
}

function taskOf(trace: Trace, stage: Stage, cell: Step, source: Stage | undefined): string {
  if (source !== undefined) return 'needs an item';
  const slots = slotsOf(trace, stage.id);
  if (slots.end.kind === 'value') return 'computes its value';
  const slot = slots.doneAt(cell);
  return slot < slots.length && slots.chunks.at(slot) >= 0 ? 'fills a chunk' : 'computes an item';
}

function asking(trace: Trace, cell: Step): Demand {
  const asker = askerOf(trace, cell);
  const place = { line: lineOf(asker.site), step: asker.call ?? cell };
  if (asker.isPrinter) return { code: '', words: `${PRINTER} shows the result`, ...place };
  return { code: askerName(trace, asker), words: 'asked', ...place };
}

/** The name of whoever asks for a cell; undefined for the printing of the result. */
export function nameOfAsker(trace: Trace, cell: Step): string | undefined {
  const waiting = stagesOf(trace).working(trace.events.parent(cell));
  if (waiting !== undefined) return stageName(trace, waiting);
  const asker = askerOf(trace, cell);
  return asker.isPrinter ? undefined : askerName(trace, asker);
}

export interface CellHistory {
  readonly madeBy: Demand;
  readonly forcedBy: Demand;
}

/** Who made the cell that a Realize computes, and who forced it. */
export function historyOf(trace: Trace, cell: Step): CellHistory | undefined {
  const stages = stagesOf(trace);
  const stage = stages.at(cell);
  const shape = trace.shape(trace.events.subject(cell), cell, 0);
  if (stage === undefined || shape.kind !== 'lazy') return undefined;
  const isLater = stages.working(shape.madeAt) === stage;
  const maker = isLater || stage.maker === undefined ? stageName(trace, stage) : frameName(trace, stage.maker);
  const asker = nameOfAsker(trace, cell);
  const line = lineOf(stage.site);
  return {
    madeBy: { code: maker, words: isLater ? 'with the cell before' : '', line, step: shape.madeAt },
    forcedBy: { code: asker ?? '', words: asker === undefined ? PRINTER : '', line: lineOf((stages.working(trace.events.parent(cell)) ?? askerOf(trace, cell)).site), step: cell },
  };
}
