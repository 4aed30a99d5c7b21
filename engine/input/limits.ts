/** Input that cannot be used. Its message is written for the user. */
export class InputError extends Error {}

const BYTES_PER_MB = 1_000_000;
export const MAX_SOURCE_BYTES = 10 * BYTES_PER_MB;

export function checkSourceSize(name: string, size: number): void {
  if (size <= MAX_SOURCE_BYTES) return;
  throw new InputError(`${name} is too large: a program may have up to ${MAX_SOURCE_BYTES / BYTES_PER_MB} MB.`);
}
