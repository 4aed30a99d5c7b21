import { Explainer } from '../experiments/explain';
import type { Finding } from '../insight/findings/finding';
import { profileOf, type Profile } from '../insight/profile/profile';
import { plainText } from '../insight/sentence';
import type { Program, RunOptions } from '../session';
import { record } from './recordings';

const MAX_STEPS = 100_000;

export async function findingsOf(program: string | Program, options?: RunOptions): Promise<readonly Finding[]> {
  const recording = await record(program, { maxSteps: MAX_STEPS, ...options });
  return new Explainer(recording, () => {}).findings();
}

/** What the program's only finding says. */
export async function wordsOfFinding(program: string | Program, options?: RunOptions): Promise<string> {
  const findings = await findingsOf(program, options);
  if (findings.length !== 1) throw new Error(`There are ${findings.length} findings.`);
  return `${plainText(findings[0].title)}. ${plainText(findings[0].text)}`;
}

export async function profileOfLastForm(program: string | Program, options?: RunOptions): Promise<Profile> {
  const recording = await record(program, { maxSteps: MAX_STEPS, ...options });
  const { trace } = recording;
  return profileOf(trace, await new Explainer(recording, () => {}).tally(trace.forms.at(-1)!));
}
