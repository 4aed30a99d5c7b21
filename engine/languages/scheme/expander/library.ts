import type { NativeTable } from '../../../machine/natives';
import type { SourceFile } from '../../../trace/site';
import type { Value } from '../../../values/value';
import type { Keyword } from './keyword';

/**
 * Definitions that come with Unfoldo. Each is made when a program first uses it. A name that starts with `%` is
 * private: other bundled code can use it, and programs cannot.
 */
export interface Library {
  readonly natives?: NativeTable;
  readonly values?: Readonly<Record<string, () => Value>>;
  readonly keywords?: Readonly<Record<string, Keyword>>;
  /** Each definition in it starts a line with `(def…`, and defines the one name that follows. */
  readonly source?: SourceFile;
}

/** Where a definition is in a library's source. */
export interface SourceEntry {
  readonly file: SourceFile;
  readonly offset: number;
  readonly isSyntax: boolean;
}

const DEFINITION = /^\((def\S*)\s+\(*([^\s()]+)/gm;
const NO_ENTRIES: ReadonlyMap<string, SourceEntry> = new Map();
const indexes = new WeakMap<SourceFile, ReadonlyMap<string, SourceEntry>>();

export function sourceEntries({ source: file }: Library): ReadonlyMap<string, SourceEntry> {
  if (file === undefined) return NO_ENTRIES;
  let index = indexes.get(file);
  if (index === undefined) {
    const found = Array.from(file.text.matchAll(DEFINITION), ({ 1: definer, 2: name, index: offset }) => {
      return [name, { file, offset, isSyntax: definer.startsWith('define-syntax') }] as const;
    });
    indexes.set(file, (index = new Map(found)));
  }
  return index;
}

export function namesIn(library: Library): string[] {
  const { natives, values, keywords } = library;
  return [...Object.keys({ ...natives, ...values, ...keywords }), ...sourceEntries(library).keys()];
}
