import { watchFile } from 'node:fs';
import type { ServerResponse } from 'node:http';
import { basename } from 'node:path';
import { toBase64 } from '../../export/base64';
import { openRecording } from '../../export/open-recording';
import { InputError } from '../../input/limits';
import type { LanguageId } from '../../languages/registry';
import type { SourceFile } from '../../trace/site';
import { isSnapshot } from '../../trace/snapshot/signature';
import { nameOf, readBytes, STANDARD_INPUT } from '../files';
import { programFrom, type ProgramFlags } from '../program';
import { warn } from '../terminal';

/** The path is polled: a watch on the file itself is lost when an editor saves by putting another in its place. */
const MS_BETWEEN_POLLS = 150;

/** What the page is told at once, and again after each save. */
export type FileEvent = ProgramEvent | { readonly name: string; /** As base64. */ readonly snapshot: string };

export interface ProgramEvent {
  readonly name: string;
  readonly text: string;
  readonly language?: LanguageId;
  readonly search?: string;
  readonly maxSteps?: number;
  /** The files under the `--path` folders. */
  readonly files?: readonly SourceFile[];
}

/** Tells pages of one file, as server-sent events. */
export class FileFeed {
  private readonly pages = new Set<ServerResponse>();

  private constructor(
    readonly name: string,
    private message: string,
  ) {}

  static async watch(file: string, flags: ProgramFlags): Promise<FileFeed> {
    const name = basename(nameOf(file));
    const read = async (): Promise<string> => `data: ${JSON.stringify(await eventFor(name, file, flags))}\n\n`;
    const feed = new FileFeed(name, await read());
    if (file !== STANDARD_INPUT) {
      watchFile(file, { interval: MS_BETWEEN_POLLS, persistent: false }, (stats) => {
        // An editor may take the file away for a moment while it saves.
        if (stats.isFile()) read().then((message) => feed.publish(message), keepLastVersion);
      });
    }
    return feed;
  }

  subscribe(page: ServerResponse): void {
    page.writeHead(200, { 'Content-Type': 'text/event-stream' }).write(this.message);
    this.pages.add(page.on('close', () => this.pages.delete(page)));
  }

  private publish(message: string): void {
    if (message === this.message) return;
    this.message = message;
    for (const page of this.pages) page.write(message);
  }
}

async function eventFor(name: string, file: string, flags: ProgramFlags): Promise<FileEvent> {
  const bytes = await readBytes(file);
  if (isSnapshot(file, bytes)) {
    // The page would refuse a broken one too, but whoever typed the command is looking here.
    await openRecording(name, bytes);
    return { name, snapshot: toBase64(bytes) };
  }
  const { source, language, search, files } = programFrom(file, bytes, flags);
  return { name, text: source, language, search, maxSteps: flags.maxSteps, files: flags.path && files };
}

function keepLastVersion(error: unknown): void {
  if (!(error instanceof InputError)) throw error;
  warn(`unfoldo: ${error.message} The page keeps the last version.`);
}
