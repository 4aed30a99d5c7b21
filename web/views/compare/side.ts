import type { Lens } from '../../../engine/insight/topics';
import type { Step } from '../../../engine/trace/events';
import type { FormReport } from '../../../worker/report';
import type { Ask } from '../../state/run.svelte';
import type { Heading } from './choices';

/** One of the two runs, with a step of its own. */
export interface Side extends Heading {
  /** "this run" or "the other run". */
  readonly name: string;
  readonly form: FormReport;
  readonly lens: Lens;
  readonly step: Step;
  readonly ask: Ask;
  goTo(step: Step): void;
}
