import type { Trace } from '../trace/trace';
import { moment, sourceOf } from './moment';
import { move, stepAtSource } from './navigation';
import { overview } from './overview';
import { timeline } from './timeline';

/** All that can be asked of a trace. Each takes plain data and gives plain data, so both can cross to the page. */
const QUESTIONS = {
  overview,
  moment,
  sourceOf,
  move,
  stepAtSource,
  timeline,
};

export type Question = keyof typeof QUESTIONS;
export type ParamsOf<Name extends Question> = Parameters<(typeof QUESTIONS)[Name]>[1];
export type AnswerTo<Name extends Question> = ReturnType<(typeof QUESTIONS)[Name]>;

export function ask<Name extends Question>(trace: Trace, question: Name, params: ParamsOf<Name>): AnswerTo<Name> {
  const answer = QUESTIONS[question] as (trace: Trace, params: ParamsOf<Name>) => AnswerTo<Name>;
  return answer(trace, params);
}
