import { createReadStream, openSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { extname, join, posix } from 'node:path';
import { decodeText } from '../input/decode';
import { checkSourceSize, InputError, MAX_SOURCE_BYTES } from '../input/limits';
import { LANGUAGES } from '../languages/registry';
import type { SourceFile } from '../trace/site';
import { attempting } from './exit';

export const STANDARD_INPUT = '-';
const MAX_ENTRIES_UNDER_A_PATH = 100_000;
const SOURCE_EXTENSIONS = new Set<string>(Object.values(LANGUAGES).flatMap(({ extensions }) => extensions));

export function nameOf(file: string): string {
  return file === STANDARD_INPUT ? 'stdin' : file;
}

/** Stops a little past the limit, since a pipe or a device may never end. */
export async function readBytes(file: string): Promise<Uint8Array> {
  const attempt = `Cannot read ${nameOf(file)}`;
  if (file === STANDARD_INPUT) return readStream(process.stdin);
  const stats = attempting(attempt, () => statSync(file));
  if (stats.isDirectory() || (stats.isFile() && stats.size <= MAX_SOURCE_BYTES)) {
    return attempting(attempt, () => readFileSync(file));
  }
  return readStream(createReadStream(file, { fd: attempting(attempt, () => openSync(file, 'r')) }));
}

async function readStream(stream: AsyncIterable<Buffer>): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > MAX_SOURCE_BYTES) break;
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
        checkSourceSize(path, statSync(path).size);
        return decodeText(path, readFileSync(path));
      }));
    },
  };
}
