/** A multiple of three, so that the pieces join up, and few enough for one call's arguments. */
const BYTES_PER_PIECE = 3 * 8192;

export function toBase64(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += BYTES_PER_PIECE) {
    text += btoa(String.fromCharCode(...bytes.subarray(at, at + BYTES_PER_PIECE)));
  }
  return text;
}

/** Throws if the text is not base64. */
export function fromBase64(text: string): Uint8Array {
  const binary = atob(text);
  return new Uint8Array(binary.length).map((_, at) => binary.charCodeAt(at));
}
