import { readFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { exportAs } from '../export/export';
import { formatImpliedBy, FORMATS } from '../export/formats';
import { InputError } from '../input/limits';
import type { StepRange } from '../insight/recorded';
import { PAGE_FOLDER } from './built-page';
import { checkWritable, writeWhole } from './output';
import type { ProgramFlags } from './program';
import { Progress } from './progress';
import { recordingFrom } from './recording';

export interface ExportFlags extends ProgramFlags {
  readonly output: string;
  readonly steps?: StepRange;
}

/** A program that fails or never ends is what people want to hand on, so that is no failure of the export. */
export async function exportFile(file: string, flags: ExportFlags): Promise<void> {
  const { output, steps } = flags;
  const format = formatImpliedBy(basename(output));
  if (format === undefined) {
    throw new InputError(
      `Cannot tell a format from the name ${output}. End it in ${Object.values(FORMATS).join(', ')}. Pictures are exported from the page.`,
    );
  }
  checkWritable(output);
  const recording = await recordingFrom(file, flags);
  const progress = new Progress();
  const content = await exportAs(format, recording, {
    range: steps,
    loadViewer: () => readFile(join(PAGE_FOLDER, 'viewer.html'), 'utf8'),
    onProgress: (share) => progress.update(() => `Exporting: ${Math.floor(share * 100)}%`),
  }).finally(() => progress.clear());
  writeWhole(output, content);
}
