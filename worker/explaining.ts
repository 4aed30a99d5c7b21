import { Explainer } from '../engine/experiments/explain';
import type { Recording } from '../engine/export/recording';
import type { Finding } from '../engine/insight/findings/finding';
import { profileOf, type Profile } from '../engine/insight/profile/profile';
import type { Step } from '../engine/trace/events';
import { formAt } from '../engine/trace/trace';

class Abandoned extends Error {}

/** Explains one run in slices, between which the worker hears the page. */
export class Explaining {
  isAbandoned = false;
  private readonly explainer: Explainer;
  private onActivity: (activity: string) => void = () => {};

  constructor(
    readonly recording: Recording,
    hearMessages: () => Promise<void>,
  ) {
    this.explainer = new Explainer(recording, async (activity) => {
      this.onActivity(activity);
      await hearMessages();
      if (this.isAbandoned) throw new Abandoned();
    });
  }

  /** This and the next give null if the work was abandoned. */
  findings(onActivity: (activity: string) => void): Promise<readonly Finding[] | null> {
    let latest = '';
    this.onActivity = (activity) => activity !== latest && onActivity((latest = activity));
    return this.explainer.findings().catch(nullIfAbandoned);
  }

  profile(step: Step): Promise<Profile | null> {
    const { trace } = this.recording;
    return this.explainer.tally(formAt(trace, step)).then((tally) => profileOf(trace, tally), nullIfAbandoned);
  }

  /** The recording with all that a snapshot cannot work out by itself. */
  async explained(): Promise<Recording> {
    const explanation = await this.explainer.explanation().catch(nullIfAbandoned);
    return explanation === null ? this.recording : { ...this.recording, explanation };
  }
}

function nullIfAbandoned(error: unknown): null {
  if (error instanceof Abandoned) return null;
  throw error;
}
