import { IntColumn } from '../int-column';
import { NodeKind, Schedule } from '../schedule';
import { ByteWriter, type ByteReader } from './bytes';
import type { Sections } from './container';
import { demand } from './errors';
import { MAX_STEP } from './limits';

const FIELDS = [0, 1, 2] as const;

/** How many fields of each kind of node, from the first on, name other nodes. */
const LINKS: Readonly<Record<NodeKind, number>> = {
  [NodeKind.Branch]: 0,
  [NodeKind.Clauses]: 0,
  [NodeKind.Merge]: 2,
  [NodeKind.Then]: 1,
  [NodeKind.Idle]: 1,
  [NodeKind.Question]: 1,
  [NodeKind.Ended]: 0,
  [NodeKind.MergeFrame]: 2,
  [NodeKind.ThenFrame]: 1,
  [NodeKind.QuestionFrame]: 1,
};

/** Each field is stored as its difference from the same field in the last node of the same kind. */
function lastFieldsByKind(): (kind: NodeKind) => number[] {
  const lastFields: number[][] = [];
  return (kind) => (lastFields[kind] ??= [0, 0, 0]);
}

export function writeSchedule(schedule: Schedule, sections: Sections): void {
  const nodes = new ByteWriter();
  const lastOf = lastFieldsByKind();
  for (let id = 1; id <= schedule.size; id++) {
    const { kind, fields } = schedule.read(id);
    const last = lastOf(kind);
    nodes.count(kind);
    for (const at of FIELDS) {
      nodes.signed(fields[at] - last[at]);
      last[at] = fields[at];
    }
  }
  sections.add('schedule.nodes', nodes.finish());
  sections.add('schedule.steps', differencesOf(schedule.markedSteps));
  sections.add('schedule.frames', differencesOf(schedule.markedFrames));
}

/** Nodes can only name earlier nodes, so no tree has a loop. */
export function readSchedule(sections: Sections): Schedule {
  const steps = sumsOf(sections.reader('schedule.steps'), MAX_STEP);
  const { nodes, size } = readNodes(sections.reader('schedule.nodes'));
  const frames = sumsOf(sections.reader('schedule.frames'), size);
  demand(steps.length === frames.length, 'its schedule is incomplete');
  return new Schedule(nodes, steps, frames);
}

function readNodes(bytes: ByteReader): Schedule {
  const schedule = new Schedule();
  const lastOf = lastFieldsByKind();
  while (bytes.remaining > 0) {
    const kind = bytes.count() as NodeKind;
    demand(Object.hasOwn(LINKS, kind), 'its schedule has an unknown kind of node');
    const fields = lastOf(kind);
    for (const at of FIELDS) {
      fields[at] += bytes.signed();
      demand(at >= LINKS[kind] || (fields[at] >= 0 && fields[at] <= schedule.size), 'its schedule has a loop');
    }
    schedule.node(kind, fields[0], fields[1], fields[2]);
  }
  return schedule;
}

function differencesOf(column: IntColumn): Uint8Array {
  const bytes = new ByteWriter();
  for (let at = 0; at < column.length; at++) bytes.signed(column.at(at) - (at === 0 ? 0 : column.at(at - 1)));
  return bytes.finish();
}

function sumsOf(bytes: ByteReader, most: number): IntColumn {
  const column = new IntColumn();
  for (let sum = 0; bytes.remaining > 0; column.push(sum)) {
    sum += bytes.signed();
    demand(sum >= 0 && sum <= most, 'its schedule refers to an unknown step or node');
  }
  return column;
}
