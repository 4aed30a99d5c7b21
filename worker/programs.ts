import { decodeText } from '../engine/input/decode';
import { checkFileSize } from '../engine/input/limits';
import { detectLanguage } from '../engine/languages/detect';
import { LANGUAGE_IDS, LANGUAGES, type LanguageId } from '../engine/languages/registry';
import type { Program } from '../engine/session';
import type { SourceFile } from '../engine/trace/site';
import { isSnapshot, SIGNATURE } from '../engine/trace/snapshot/signature';

export interface LanguageChoice {
  readonly id: LanguageId;
  readonly label: string;
  /** Its logic libraries, the usual one first. */
  readonly searches: readonly string[];
}

export function languageChoices(): LanguageChoice[] {
  return LANGUAGE_IDS.map((id) => ({ id, label: LANGUAGES[id].label, searches: LANGUAGES[id].searches }));
}

/** A name under which a program without one will open in the same language again. */
export function fileNameFor({ source, language = detectLanguage('', source) }: Program): string {
  return `program.${LANGUAGES[language].extensions[0]}`;
}

/** The index of the first file that is a snapshot, or -1. */
export async function snapshotAmong(files: readonly File[]): Promise<number> {
  const starts = await Promise.all(files.map((file) => file.slice(0, SIGNATURE.length).arrayBuffer()));
  return files.findIndex(({ name }, index) => isSnapshot(name, new Uint8Array(starts[index])));
}

/** A file picker gives files in no useful order, so the program is the first that none of the others loads. */
export async function readProgram(picked: readonly File[]): Promise<Program> {
  const sources = await Promise.all(picked.map(readSource));
  const isLoaded = (file: SourceFile): boolean => sources.some((other) => other !== file && loads(other, file));
  const main = sources.find((file) => !isLoaded(file)) ?? sources[0];
  return { fileName: main.name, source: main.text, files: sources.filter((file) => file !== main) };
}

async function readSource(file: File): Promise<SourceFile> {
  checkFileSize(file.name, file.size);
  return { name: file.name, text: decodeText(file.name, new Uint8Array(await file.arrayBuffer())) };
}

/** Whether a text names a file, or the namespace that the file declares. */
function loads({ text }: SourceFile, file: SourceFile): boolean {
  const namespace = /^\(ns\s+(?:\^\S+\s+)*([^\s()]+)/m.exec(file.text)?.[1];
  const words = text.replace(/;.*/g, '').split(/[\s()[\]'"/]+/);
  return words.some((word) => word === file.name || word === namespace);
}
