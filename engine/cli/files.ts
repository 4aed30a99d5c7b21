import { createReadStream, readdirSync, readFileSync, statSync } from 'node:fs';
import { extname, join, posix } from 'node:path';
import { decodeText } from '../input/decode';
import { checkFileSize, InputError } from '../input/limits';
import { LANGUAGES } from '../languages/registry';
import type { SourceFile } from '../trace/site';
import { isSnapshot } from '../trace/snapshot/signature';
import { attempting, explained } from './exit';

export const STANDARD_INPUT = '-';
const MAX_ENTRIES_UNDER_A_PATH = 100_000;
const SOURCE_EXTENSIONS = new Set<string>(Object.values(LANGUAGES).flatMap(({ extensions }) => extensions));

export function nameOf(file: string): string {
  return file === STANDARD_INPUT ? 'stdin' : file;
}

/** Reads a program or a snapshot, and gives up at its limit, since a pipe or a device may never end. */
export async function readBytes(file: string): Promise<Uint8Array> {
  const name = nameOf(file);
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of file === STANDARD_INPUT ? process.stdin : createReadStream(file)) {
      chunks.push(chunk);
      checkFileSize(name, (size += chunk.length), isSnapshot(name, chunks[0]));
    }
  } catch (error) {
    throw explained(`Cannot read ${name}`, error);
  }
  return Buffer.concat(chunks);
}

/** The source files under `root`, named from there. Each is read when the program first loads it. */
export function sourcesUnder(root: string): SourceFile[] {
  const sources: SourceFile[] = [];
  const folders = [''];
  let entriesSeen = 0;
  for (const folder of folders) {
    const path = join(root, folder);
    const entries = attempting(`Cannot read the folder ${path}`, () => readdirSync(path, { withFileTypes: true }));
    entriesSeen += entries.length;
    if (entriesSeen > MAX_ENTRIES_UNDER_A_PATH) {
      throw new InputError(`${root} holds too many files for --path. Name the folder where the sources start.`);
    }
    for (const entry of entries.filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')) {
      const name = posix.join(folder, entry.name);
      if (entry.isDirectory()) folders.push(name);
      else if (SOURCE_EXTENSIONS.has(extname(name).slice(1).toLowerCase()))
        sources.push(lazySource(name, join(root, name)));
    }
  }
  return sources;
}

function lazySource(name: string, path: string): SourceFile {
  let text: string | undefined;
  return {
    name,
    get text() {
      return (text ??= attempting(`Cannot read ${path}`, () => {
        checkFileSize(path, statSync(path).size);
        return decodeText(path, readFileSync(path));
      }));
    },
  };
}
