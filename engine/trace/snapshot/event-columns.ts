import { EventLog } from '../event-log';
import { PAGE_BITS } from '../event-page';
import { Kind, type Ref, type Step } from '../events';
import type { Trace } from '../trace';
import { ByteWriter, type ByteReader } from './bytes';
import type { Sections } from './container';
import { demand, tooLargeToWrite } from './errors';
import { MAX_EVENTS } from './limits';
import { packId, unpackId, type ValueId } from './value-ids';
import { refOf } from './value-table';
import type { ValueWriter } from './value-writer';

/** Each has one number for each event. Steps are stored as distances, which repeat and so compress well. */
const COLUMNS = ['step', 'kind', 'site', 'parent', 'cause', 'index', 'end', 'subject', 'detail', 'result'] as const;
type Column = (typeof COLUMNS)[number];

const KINDS: ReadonlySet<number> = new Set(Object.values(Kind));
const WEIGHT_OF_A_PAGE = 500;
const EVENTS_BETWEEN_REPORTS = 16_384;

function columnsOf<Stream>(open: (section: string) => Stream): Record<Column, Stream> {
  return Object.fromEntries(COLUMNS.map((name) => [name, open(`events.${name}`)])) as Record<Column, Stream>;
}

/** The memory that an event takes once it is read, counted in events. */
function weightOf(step: Step, previous: Step): number {
  return step >>> PAGE_BITS === previous >>> PAGE_BITS ? 1 : WEIGHT_OF_A_PAGE;
}

/** `onProgress` hears the share of the steps that is done. */
export function writeEvents(
  trace: Trace,
  values: ValueWriter,
  sections: Sections,
  onProgress?: (share: number) => void,
): void {
  const { events } = trace;
  const lastStep = trace.forms.at(-1)?.lastStep ?? 0;
  const columns = columnsOf(() => new ByteWriter());
  let newest: ValueId = 0;
  const writeRef = (column: ByteWriter, ref: Ref): void => {
    const id = values.add(ref);
    column.count(packId(id, newest));
    newest = Math.max(newest, id);
  };
  for (let step = 1, previous = 0, weight = 0; step <= lastStep; step++) {
    if (events.kind(step) === 0) continue;
    if ((weight += weightOf(step, previous)) > MAX_EVENTS) throw tooLargeToWrite();
    if (step % EVENTS_BETWEEN_REPORTS === 0) onProgress?.(step / lastStep);
    columns.step.count(step - previous);
    columns.kind.count(events.kind(step));
    columns.site.count(events.siteId(step));
    columns.parent.count(events.parent(step) && step - events.parent(step));
    columns.cause.count(events.cause(step) && step - events.cause(step));
    columns.index.signed(events.index(step));
    columns.end.count(events.end(step) && events.end(step) - step + 1);
    writeRef(columns.subject, events.subject(step));
    writeRef(columns.detail, events.detail(step));
    writeRef(columns.result, events.result(step));
    previous = step;
  }
  for (const name of COLUMNS) sections.add(`events.${name}`, columns[name].finish());
}

export interface Bounds {
  readonly lastStep: Step;
  readonly siteCount: number;
  readonly valueCount: number;
}

/** Parents and causes can only lead backward, so whoever follows them comes to an end. */
export function readEvents(sections: Sections, { lastStep, siteCount, valueCount }: Bounds): EventLog {
  const events = new EventLog();
  const columns = columnsOf((name) => sections.reader(name));
  let newest: ValueId = 0;
  const readRef = (column: ByteReader): Ref => {
    const id = unpackId(column.count(), newest, valueCount);
    newest = Math.max(newest, id);
    return refOf(id);
  };
  for (let step = 0, weight = 0; columns.step.remaining > 0;) {
    const gap = columns.step.count();
    demand(gap > 0 && (step += gap) <= lastStep, 'its steps are out of order');
    demand((weight += weightOf(step, step - gap)) <= MAX_EVENTS, 'it has too many steps');
    const kind = columns.kind.count();
    const siteId = columns.site.count();
    const duration = columns.end.count();
    demand(KINDS.has(kind), 'it has an unknown kind of step');
    demand(siteId < siteCount, 'it refers to an unknown place');
    demand(step + duration - 1 <= lastStep, 'a step ends after the run');
    const [parent, cause] = [readEarlier(columns.parent, step), readEarlier(columns.cause, step)];
    const [subject, detail, result] = [readRef(columns.subject), readRef(columns.detail), readRef(columns.result)];
    events.write(step, kind as Kind, siteId, parent, cause, columns.index.signed(), subject, detail, result);
    if (duration > 0) events.close(step, step + duration - 1, undefined);
  }
  return events;
}

function readEarlier(column: ByteReader, step: Step): Step {
  const distance = column.count();
  demand(distance < step, 'a step comes from before the run');
  return distance && step - distance;
}
