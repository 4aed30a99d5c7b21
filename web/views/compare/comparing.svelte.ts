import { proxy } from 'comlink';
import type { Comparison } from '../../../engine/insight/compare/model';
import type { RunReport } from '../../../worker/report';
import type { Progress } from '../../../worker/runner';
import { cursor } from '../../state/cursor.svelte';
import { complainOf, runs, type Run } from '../../state/run.svelte';

/** How the other run differs from the one on show: by its search order, or by its source. */
export type Variant = { readonly order: string } | { readonly source: string; readonly label?: string };

/** What the user has asked for, and beside which run. Without a variant, it is any other search order. */
export interface Wish {
  readonly variant?: Variant;
  readonly run: Run | null;
}

/** The run that the one on show is compared with. The worker holds it until either is replaced. */
class Comparing {
  wish = $state.raw<Wish>();
  /** The steps of the other run's present form, while it runs. */
  stepsSoFar = $state<number>();
  private latest: { readonly run: Run; readonly key: string; readonly report: Promise<RunReport | null> } | null = null;

  /** Gives null if the run broke, or if a later one took its place. */
  async compare(
    run: Run,
    form: number,
    variant: Variant,
  ): Promise<{ other: RunReport; comparison?: Comparison } | null> {
    const key = JSON.stringify(variant);
    if (this.latest?.run !== run || this.latest.key !== key)
      this.latest = { run, key, report: this.start(run, variant) };
    try {
      const other = await this.latest.report;
      const reply = other && (await runs.worker.call((runner) => runner.compare(run.id, form, other.id)));
      return other && reply && { other, comparison: reply.answer };
    } catch (error) {
      complainOf(error, 'The runs could not be compared');
      return null;
    }
  }

  private start({ program, language, maxSteps }: Run, variant: Variant): Promise<RunReport | null> {
    const change = 'order' in variant ? { order: variant.order } : { source: variant.source };
    const request = { id: runs.nextId(), program: { ...program, language, ...change }, maxSteps };
    const onProgress = proxy(({ steps }: Progress) => void (this.stepsSoFar = steps));
    const report = runs.worker.call((runner) => runner.runOther(request, onProgress));
    return report.finally(() => (this.stepsSoFar = undefined));
  }
}

export const comparing = new Comparing();

/** Opens Compare on the current form. Without a variant, it takes the search order that differs most. */
export function compareWith(variant?: Variant): void {
  comparing.wish = { variant, run: runs.shown };
  cursor.showView('compare');
}
