import { recordingOf, type Recording } from '../engine/export/recording';
import { ask, type AnswerTo, type ParamsOf, type Question } from '../engine/insight/questions';
import { Session, type Program } from '../engine/session';
import type { ExportedFile, ExportRequest } from './exporting';
import { fileNameFor, languageChoices, readProgram, snapshotAmong } from './programs';
import { reportForms, type RunReport, type SnapshotReport } from './report';

/** How long the machine runs before the worker looks for messages. */
const SLICE_MS = 40;

// A first visit needs neither.
const exporting = (): Promise<typeof import('./exporting')> => import('./exporting');
const links = (): Promise<typeof import('../engine/export/link')> => import('../engine/export/link');

export interface RunRequest {
  readonly id: number;
  readonly program: Program;
  readonly maxSteps: number;
}

export interface Progress {
  readonly formsDone: number;
  /** The steps of the form that is running. */
  readonly steps: number;
}

/** Runs programs in slices, and answers questions about the last one that ended. */
export class Runner {
  readonly languages = languageChoices;
  readonly read = readProgram;
  readonly fileNameFor = fileNameFor;
  readonly snapshotAmong = snapshotAmong;
  readonly packProgram = async (program: Program): Promise<string> => (await links()).packProgram(program);
  readonly unpackProgram = async (text: string): Promise<Program> => (await links()).unpackProgram(text);

  private latest: { readonly id: number; readonly recording: Recording } | null = null;
  private running: AbortController | null = null;

  /** Gives null if a later run took its place. */
  async run(
    { id, program, maxSteps }: RunRequest,
    onProgress: (progress: Progress) => void,
  ): Promise<RunReport | null> {
    const running = (this.running = new AbortController());
    const session = await Session.open(program, { record: true, maxSteps });
    while (this.running === running && !running.signal.aborted) {
      runSlice(session);
      if (session.isFinished) break;
      onProgress(progressOf(session));
      await afterWaitingMessages();
    }
    if (this.running !== running) return null;
    session.stop();
    const trace = session.trace();
    this.latest = { id, recording: recordingOf(program, session.language, maxSteps, trace) };
    return { id, language: session.language, forms: reportForms(trace), names: session.names };
  }

  /** A snapshot that opens takes the place of any run. One that is refused changes nothing. */
  async open(id: number, name: string, content: Blob | string): Promise<SnapshotReport> {
    const recording = await (await exporting()).recordingIn(name, content);
    const { trace, ...manifest } = recording;
    const forms = reportForms(trace);
    this.running = null;
    this.latest = { id, recording };
    return { ...manifest, id, language: manifest.program.language, forms };
  }

  async export(request: ExportRequest, onProgress: (share: number) => void): Promise<ExportedFile> {
    if (this.latest?.id !== request.runId) throw new Error('Another run has taken the place of this one.');
    const { recording } = this.latest;
    return (await exporting()).exportedFile(recording, request, onProgress);
  }

  /** Ends the run at its next pause. Its trace so far is kept. */
  stop(): void {
    this.running?.abort();
  }

  /** Gives null if the run is no longer the latest. */
  ask<Name extends Question>(runId: number, question: Name, params: ParamsOf<Name>): { answer: AnswerTo<Name> } | null {
    return this.latest?.id === runId ? { answer: ask(this.latest.recording.trace, question, params) } : null;
  }
}

function runSlice(session: Session): void {
  const deadline = performance.now() + SLICE_MS;
  const isDue = (): boolean => performance.now() > deadline;
  while (!session.isFinished && !isDue()) session.advance(isDue);
}

function progressOf({ results, steps }: Session): Progress {
  return { formsDone: results.length, steps: steps - (results.at(-1)?.lastStep ?? 0) };
}

/** A message to ourselves queues behind the page's, and is not delayed as a timer would be. */
function afterWaitingMessages(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}
