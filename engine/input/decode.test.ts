import { describe, expect, it } from 'vitest';
import { decodeText } from './decode';
import { MAX_SOURCE_BYTES } from './limits';

const TEXT = '(println "café “€”")\n(f)\n';
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

describe('decodeText', () => {
  it.each([
    ['UTF-8', Buffer.from(TEXT)],
    ['UTF-8 with a byte-order mark', Buffer.from(`\ufeff${TEXT}`)],
    ['UTF-16LE', utf16(`\ufeff${TEXT}`)],
    ['UTF-16BE', utf16(`\ufeff${TEXT}`).swap16()],
    ['UTF-16LE without a mark', utf16(TEXT)],
    ['UTF-16BE without a mark', utf16(TEXT).swap16()],
    ['Windows-1252', Buffer.from('(println "caf\xe9 \x93\x80\x94")\n(f)\n', 'latin1')],
    ['CRLF', Buffer.from(TEXT.replaceAll('\n', '\r\n'))],
    ['CR', Buffer.from(TEXT.replaceAll('\n', '\r'))],
  ])('reads %s', (_, bytes) => {
    expect(decodeText('a.clj', bytes)).toBe(TEXT);
  });

  it.each([
    ['a.clj is not a text file', Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex')],
    ['cut short or damaged', utf16(`\ufeff${TEXT}`).subarray(0, 9)],
    ['up to 10 MB', new Uint8Array(MAX_SOURCE_BYTES + 1)],
  ])('refuses with "%s"', (message, bytes) => {
    expect(() => decodeText('a.clj', bytes)).toThrow(message);
  });
});
