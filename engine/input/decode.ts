import { checkFileSize, InputError } from './limits';

/** Windows-1252 differs from Latin-1 only from 0x80 to 0x9f. Some versions of Node decode it as Latin-1. */
const WINDOWS_1252_FROM_0X80 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const BYTES_SAMPLED = 1024;

/** A file's text, however it was saved, with `\n` for each line break. */
export function decodeText(name: string, bytes: Uint8Array): string {
  checkFileSize(name, bytes.length);
  const text = decodeUtf16(name, bytes) ?? decodeUtf8(bytes) ?? decodeWindows1252(bytes);
  if (text.includes('\0')) throw new InputError(`${name} is not a text file.`);
  return unifyLineBreaks(text);
}

export function unifyLineBreaks(text: string): string {
  return text.replace(/\r\r\n|\r\n?/g, '\n');
}

function decodeUtf16(name: string, bytes: Uint8Array): string | undefined {
  const encoding = utf16EncodingOf(bytes);
  if (encoding === undefined) return undefined;
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new InputError(`${name} starts as UTF-16 text, but is cut short or damaged.`);
  }
}

function utf16EncodingOf(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // Without a mark: code is mostly ASCII, so most characters have a zero byte, always on the same side.
  const sample = bytes.subarray(0, BYTES_SAMPLED);
  const isMostlyZero = (side: number): boolean =>
    sample.filter((byte, index) => byte === 0 && index % 2 === side).length > sample.length / 4;
  if (isMostlyZero(0) === isMostlyZero(1)) return undefined;
  return isMostlyZero(1) ? 'utf-16le' : 'utf-16be';
}

function decodeUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function decodeWindows1252(bytes: Uint8Array): string {
  return new TextDecoder('latin1')
    .decode(bytes)
    .replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252_FROM_0X80[character.charCodeAt(0) - 0x80]);
}
