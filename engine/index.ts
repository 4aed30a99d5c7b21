import { snapshotOf } from './export/export';
import { openRecording } from './export/open-recording';
import { recordingOf, type Recording } from './export/recording';
import { resultLineOf } from './export/result-line';
import { unifyLineBreaks } from './input/decode';
import { stepFacts, stepsShown } from './insight/steps';
import { LANGUAGE_IDS, SEARCHES } from './languages/registry';
import { DEFAULT_MAX_STEPS, Session } from './session';
import { MAX_STEP } from './trace/snapshot/limits';

// This file's declarations are published alone, so its exports mention no type from elsewhere.

export interface Options {
  /** Found from `fileName` or from the text, if it is not given. */
  readonly language?: string;
  readonly fileName?: string;
  /** The logic library, where the language has several. */
  readonly search?: string;
  /** The budget of each form. */
  readonly maxSteps?: number;
  /** The texts of other files that the program loads, by name. */
  readonly files?: Readonly<Record<string, string>>;
}

/** Lines and columns count from 1. */
export interface Position {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** What one top-level form did, as `unfoldo run --json` prints it. It has a `value` or an `error`, or was `stopped`. */
export interface Result {
  readonly line: number;
  readonly out: string;
  /** As the real system prints it; null where it prints nothing. */
  readonly value?: string | null;
  readonly error?: Position & { readonly type: string; readonly message: string; readonly hint?: string };
  readonly stopped?: 'steps' | 'memory' | 'user';
  /** As much of the value as a stopped form had made. */
  readonly partial?: string;
  /** Says why a result is the real one and yet misleads. */
  readonly note?: string;
  readonly steps: number;
  readonly ms: number;
}

export interface Step extends Position {
  /** Counted from 1 through the whole program. */
  readonly number: number;
  /** The sentence that the page shows. Its wording may change between releases. */
  readonly text: string;
  /** The number of the step that led to this one. */
  readonly cause?: number;
  readonly landmark?: 'answer' | 'failure';
}

export interface Run {
  /** One for each top-level form. */
  readonly results: readonly Result[];
  /** The steps that the page's arrows visit in one form, given by its index in `results`. */
  steps(form: number): Iterable<Step>;
  /** Any step, also one that the arrows pass over. */
  step(number: number): Step;
  /** The content of an `.unfoldo` file. */
  snapshot(): Promise<Uint8Array>;
}

/** Runs a program and keeps its trace. A form that fails or never ends is a result like any other. */
export async function run(source: string, options: Options = {}): Promise<Run> {
  const { fileName, maxSteps = DEFAULT_MAX_STEPS } = options;
  checkBetween('maxSteps', maxSteps, 1, MAX_STEP);
  const language = checkChoice('language', options.language, LANGUAGE_IDS);
  const search = checkChoice('search', options.search, SEARCHES);
  const files = Object.entries(options.files ?? {}).map(([name, text]) => ({ name, text: unifyLineBreaks(text) }));
  const program = { source: unifyLineBreaks(source), fileName, language, search, files };
  const session = await Session.open(program, { maxSteps: options.maxSteps, record: true });
  session.finish();
  return runOf(recordingOf(program, session.language, maxSteps, session.trace()));
}

/** Opens the content of an `.unfoldo` file, and runs nothing. Rejects one that is damaged or from a newer release. */
export async function openSnapshot(bytes: Uint8Array): Promise<Run> {
  return runOf(await openRecording('the snapshot', bytes));
}

function runOf(recording: Recording): Run {
  const { trace } = recording;
  return {
    results: trace.forms.map(resultLineOf),
    steps: (form) => stepsShown(trace, checkBetween('form', form, 0, trace.forms.length - 1)),
    step: (number) => stepFacts(trace, checkBetween('number', number, 1, trace.forms.at(-1)?.lastStep ?? 0)),
    snapshot: () => snapshotOf(recording),
  };
}

function checkBetween(name: string, value: number, least: number, most: number): number {
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  throw new RangeError(`${name} must be a whole number from ${least} to ${most}.`);
}

function checkChoice<Choice extends string>(
  name: string,
  value: string | undefined,
  choices: readonly Choice[],
): Choice | undefined {
  const choice = choices.find((known) => known === value);
  if (choice !== value) throw new RangeError(`${name} must be one of ${choices.join(', ')}.`);
  return choice;
}
