import { openSnapshot } from '../export/snapshots';
import { openProgram } from '../state/actions';
import { complainOf, runs } from '../state/run.svelte';
import { download } from '../ui/download';
import { drafts } from './drafts.svelte';

/** Opens a snapshot, or else one of the files as the program, which may load the others. */
export async function openFiles(files: readonly File[]): Promise<void> {
  if (files.length === 0) return;
  try {
    const snapshot = files[await runs.worker.call((runner) => runner.snapshotAmong(files))];
    if (snapshot !== undefined) await openSnapshot(snapshot.name, snapshot);
    else await openProgram(await runs.worker.call((runner) => runner.read(files)));
  } catch (error) {
    complainOf(error, 'Nothing was opened');
  }
}

export async function saveDraft(): Promise<void> {
  const { program } = drafts.current;
  try {
    const name = program.fileName ?? (await runs.worker.call((runner) => runner.fileNameFor(program)));
    download(name, new Blob([program.source], { type: 'application/octet-stream' }));
  } catch (error) {
    complainOf(error, 'Nothing was saved');
  }
}

export function chooseFiles(): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true });
  input.onchange = () => void openFiles([...(input.files ?? [])]);
  input.click();
}
