/** A snapshot cannot be read or written. The message says why, and can follow the file's name and a colon. */
export class SnapshotError extends Error {}

export function damaged(cause: string): SnapshotError {
  return new SnapshotError(`this snapshot is damaged (${cause}).`);
}

export function demand(holds: boolean, cause: string): asserts holds {
  if (!holds) throw damaged(cause);
}

export function tooLargeToWrite(): SnapshotError {
  return new SnapshotError('this run is too large for one snapshot. Export a range of its steps.');
}
