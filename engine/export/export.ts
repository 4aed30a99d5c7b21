import { writeSnapshot } from '../trace/snapshot/snapshot';
import type { StepRange } from '../trace/step-range';
import { chromeTraceOf } from './chrome-trace';
import { excerpt } from './excerpt';
import type { Format } from './formats';
import { htmlOf } from './html';
import { blaming } from './open-recording';
import type { Recording } from './recording';
import { speedscopeOf } from './speedscope';

export interface ExportOptions {
  readonly range?: StepRange;
  /** The text of the built viewer, which an HTML file is made from. */
  readonly loadViewer: () => Promise<string>;
  /** Hears the share of the work that is done. */
  readonly onProgress?: (share: number) => void;
}

/** The content of a file in `format`. */
export async function exportAs(
  format: Format,
  whole: Recording,
  { range, loadViewer, onProgress }: ExportOptions,
): Promise<Uint8Array<ArrayBuffer>> {
  const recording = range === undefined ? whole : excerpt(whole, range);
  const encode = (text: string): Uint8Array<ArrayBuffer> => new TextEncoder().encode(text);
  switch (format) {
    case 'snapshot':
      return snapshotOf(recording, onProgress);
    case 'html':
      return encode(htmlOf(await loadViewer(), recording.program.fileName, await snapshotOf(recording, onProgress)));
    case 'speedscope':
      return encode(JSON.stringify(speedscopeOf(recording)));
    case 'chrome-trace':
      return encode(JSON.stringify(chromeTraceOf(recording)));
  }
}

export function snapshotOf(
  recording: Recording,
  onProgress?: ExportOptions['onProgress'],
): Promise<Uint8Array<ArrayBuffer>> {
  return writeSnapshot(recording, onProgress).catch(blaming(`Cannot export ${recording.program.fileName}`));
}
