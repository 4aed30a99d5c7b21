import { Explainer } from '../experiments/explain';
import type { Recording } from '../export/recording';
import { memoryProbe } from './memory';
import type { Progress } from './progress';

export function explainerOf(recording: Recording, progress: Progress): Explainer {
  return new Explainer(recording, (activity) => progress.update(() => activity), memoryProbe(true));
}
