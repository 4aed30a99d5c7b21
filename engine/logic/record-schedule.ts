import { NodeKind, Swap, type NodeId, type ScheduleWriter } from '../trace/schedule';
import { Alternatives } from './alternatives';
import { BuildFrame, QuestionFrame, type Frame } from './frames';
import { Blocked, Clauses, Ended, Idle, Merge, Question, Suspended, Then, type Deferred, type Pending } from './stream';

// Both are empty between calls. They are shared, because nearly every step needs them.
const unwritten: Frame[] = [];
const agenda: Pending[] = [];

/** Writes what is new in a chain of frames, and gives the innermost one's node. */
export function recordFrames(writer: ScheduleWriter, innermost: Frame | null): NodeId {
  if (innermost === null) return 0;
  if (innermost.frameNode !== 0) return innermost.frameNode;
  for (let frame: Frame | null = innermost; frame !== null && frame.frameNode === 0; frame = frame.above)
    unwritten.push(frame);
  for (let frame = unwritten.pop(); frame !== undefined; frame = unwritten.pop())
    frame.frameNode = writeFrame(writer, frame);
  return innermost.frameNode;
}

function writeFrame(writer: ScheduleWriter, frame: Frame): NodeId {
  const above = frame.above?.frameNode ?? 0;
  if (frame instanceof Merge) {
    return writer.node(NodeKind.MergeFrame, above, recordPending(writer, frame.second), frame.swap);
  }
  if (frame instanceof QuestionFrame) return writer.node(NodeKind.QuestionFrame, above, frame.clause.token, 0);
  const { conjunction, index } = frame instanceof BuildFrame ? frame : frame.todo;
  return writer.node(NodeKind.ThenFrame, above, conjunction.token, index);
}

function recordPending(writer: ScheduleWriter, root: Pending): NodeId {
  if (root.node !== 0) return root.node;
  const base = agenda.push(root) - 1;
  while (agenda.length > base) {
    const pending = agenda[agenda.length - 1];
    const child = unwrittenChild(pending);
    if (child !== null) agenda.push(child);
    else (agenda.pop() as Pending).node = writePending(writer, pending);
  }
  return root.node;
}

function unwrittenChild(pending: Pending): Pending | null {
  let child: Pending | null = null;
  if (pending instanceof Merge) child = pending.first.node === 0 ? pending.first : pending.second;
  else if (pending instanceof Then || pending instanceof Idle || pending instanceof Question) child = pending.source;
  return child?.node === 0 ? child : null;
}

function writePending(writer: ScheduleWriter, pending: Pending): NodeId {
  if (pending instanceof Merge)
    return writer.node(NodeKind.Merge, pending.first.node, pending.second.node, pending.swap);
  if (pending instanceof Then) {
    return writer.node(NodeKind.Then, pending.source.node, pending.todo.conjunction.token, pending.todo.index);
  }
  if (pending instanceof Suspended) return writer.node(NodeKind.Branch, pending.token, 0, 0);
  if (pending instanceof Clauses) return writer.node(NodeKind.Clauses, pending.choice.token, pending.index, 0);
  if (pending instanceof Idle) return writer.node(NodeKind.Idle, pending.source.node, pending.cause, 0);
  if (pending instanceof Question) return writer.node(NodeKind.Question, pending.source.node, pending.clause.token, 0);
  if (pending instanceof Alternatives) return writer.node(NodeKind.Clauses, pending.branch.cause, pending.index, 0);
  if (pending instanceof Blocked) {
    const nodes = pending.waiters.map((waiter) => recordPending(writer, waiter.pending));
    return nodes.reduceRight((others, node) => writer.node(NodeKind.Merge, node, others, Swap.Never));
  }
  if (pending instanceof Ended) return writer.node(NodeKind.Ended, 0, 0, 0);
  return writer.node(NodeKind.Branch, (pending as Deferred).branch.cause, 0, 0);
}
