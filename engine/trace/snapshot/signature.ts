/** The zero byte keeps any tool, ours too, from taking a snapshot for text. */
export const SIGNATURE = new TextEncoder().encode('UNFOLDO\0');

export function hasSignature(file: Uint8Array): boolean {
  return SIGNATURE.every((byte, index) => file[index] === byte);
}

/** A file that is named as a snapshot counts as one, so that a broken one is refused as what it was meant to be. */
export function isSnapshot(name: string, file: Uint8Array): boolean {
  return hasSignature(file) || /\.unfoldo$/i.test(name);
}
