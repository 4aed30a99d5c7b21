import type { Step } from '../trace/events';
import { formAt, type Trace } from '../trace/trace';
import { moment } from './moment';
import { move } from './navigation';
import { overviewOf } from './overview';
import { plainText } from './sentence';
import type { Lane } from './topic';
import { TOPIC_IDS, TOPICS, type Cursor } from './topics';
import { lanesByStep } from './visibility';

/** A step as plain data, for readers that draw nothing. */
export interface StepFacts {
  readonly number: Step;
  readonly text: string;
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly cause?: Step;
  readonly landmark?: Lane['landmark'];
}

export function stepFacts(trace: Trace, step: Step): StepFacts {
  const cursor = cursorAt(trace, step);
  const { sentence, place } = moment(trace, cursor);
  const { file, line, column } = place;
  const landmark = TOPICS[cursor.topic].lanes[lanesByStep(trace, cursor)[step] - 1]?.landmark;
  return {
    number: step,
    text: plainText(sentence),
    file,
    line,
    column,
    cause: trace.events.cause(step) || undefined,
    landmark,
  };
}

export function* stepsShown(trace: Trace, formIndex: number): Generator<StepFacts> {
  let step: Step | undefined = trace.forms[formIndex].firstStep;
  for (; step !== undefined; step = move(trace, { ...cursorAt(trace, step), motion: 'next' }))
    yield stepFacts(trace, step);
}

/** Looks at a step in the way that suits its form best. */
function cursorAt(trace: Trace, step: Step): Cursor {
  const [topic = TOPIC_IDS[0]] = overviewOf(trace)[trace.forms.indexOf(formAt(trace, step))].topics;
  return { step, topic, opened: [] };
}
