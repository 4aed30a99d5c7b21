import { PersistentMap, PersistentSet, Vector } from '../../../values/collections';
import { host } from '../../../values/host';
import { metaOf } from '../../../values/meta';
import {
  ArraySeq,
  ChunkedSeq,
  Cons,
  isSequence,
  LazySeq,
  List,
  seq,
  type Seq,
  type Sequence,
} from '../../../values/sequences';
import { Keyword, Named, Sym } from '../../../values/symbols';
import type { Datum, Value } from '../../../values/value';
import { option } from '../forms';
import { classNameOf, kindOf, type Piece } from '../java/kinds';
import { atomText } from './atoms';
import { objectPieces } from './objects';
import type { Writer } from './writers';

/** What the `*print-…*` vars say. */
export interface Style {
  readonly readably: boolean;
  readonly maxLength: number;
  readonly maxLevel: number;
  readonly showsMeta: boolean;
  readonly liftsNamespaces: boolean;
}

/** Work that may run the program's code, and so must wait until all text before it is written. */
export type Request = (writer: Writer) => void;

/** A value's printed form, piece by piece. Between its requests it runs nothing, so it never needs restarting. */
export type Layout = Iterable<Piece | Request>;

/** `level` counts the collections that the value lies within. */
export function* layoutOf(value: Value, style: Style, level: number): Layout {
  if (style.showsMeta && style.readably) yield* metadata(metaOf(value));
  const text = atomText(value, style.readably);
  if (text !== undefined) return yield text;
  const datum = value as Datum;
  const { print } = kindOf(datum);
  if (print === undefined && isCollection(value)) {
    if (value instanceof PersistentMap && value.recordType !== null) yield `#${classNameOf(value)}`;
    return yield* level >= style.maxLevel ? ['#'] : collection(value, style);
  }
  let pieces: readonly Piece[] = [];
  yield () => (pieces = print?.(datum, style.readably) ?? objectPieces(datum));
  yield* pieces;
}

function* metadata(meta: PersistentMap | null): Layout {
  if (meta === null || meta.size === 0) return;
  yield* ['^', { value: (meta.size === 1 ? option(meta, 'tag') : undefined) ?? meta }, ' '];
}

function isCollection(value: Value): boolean {
  return (
    isSequence(value) || value instanceof Vector || value instanceof PersistentMap || value instanceof PersistentSet
  );
}

function collection(value: Value, style: Style): Layout {
  if (value instanceof PersistentMap) return map(value, style);
  if (value instanceof PersistentSet) return row('#{', value.toArray(), '}', style);
  return value instanceof Vector ? row('[', value.toArray(), ']', style) : sequence(value as Sequence, style);
}

function* row(open: string, items: readonly Value[], close: string, { maxLength }: Style): Layout {
  yield open;
  for (const [index, value] of items.entries()) {
    if (index > 0) yield ' ';
    yield index < maxLength ? { value } : '...';
    if (index >= maxLength) break;
  }
  yield close;
}

function* map(value: PersistentMap, { maxLength, liftsNamespaces }: Style): Layout {
  const entries = value.entries();
  const ns = liftsNamespaces && value.recordType === null ? sharedNamespace(entries.map(({ key }) => key)) : null;
  yield ns === null ? '{' : `#:${ns}{`;
  for (const [index, entry] of entries.entries()) {
    if (index > 0) yield ', ';
    yield* index < maxLength ? [{ value: ns === null ? entry.key : bare(entry.key as Named) }, ' ', entry] : ['...'];
    if (index >= maxLength) break;
  }
  yield '}';
}

function sharedNamespace(keys: readonly Value[]): string | null {
  const ns = keys[0] instanceof Named ? keys[0].ns : null;
  return keys.every((key) => key instanceof Named && key.ns === ns) ? ns : null;
}

function bare(key: Named): Value {
  return key instanceof Keyword ? Keyword.of(key.name) : new Sym(key.name);
}

/** As in Clojure, each item is printed only after the cell that follows it has been realized. */
function* sequence(start: Sequence, { maxLength }: Style): Layout {
  let cell = null as Seq | null;
  let item: Value = null;
  yield '(';
  if (isSettled(start)) cell = seq(start);
  else yield () => (cell = seq(start));
  for (let index = 0; cell !== null; index++) {
    if (index > 0) yield ' ';
    const present: Seq = cell;
    const advance = (): unknown => ([item, cell] = [present.first, present.next()]);
    if (isPlain(present) && isSettled(present.rest())) advance();
    else {
      yield (writer) => {
        writer.heldBack = present.first;
        advance();
        writer.heldBack = undefined;
      };
    }
    yield index < maxLength ? { value: item } : '...';
    if (index >= maxLength) break;
  }
  yield ')';
}

function isPlain(cell: Value): boolean {
  return cell instanceof List || cell instanceof Cons || cell instanceof ChunkedSeq || cell instanceof ArraySeq;
}

/** Whether `seq` of it runs nothing. */
function isSettled(start: Sequence): boolean {
  let content: Value | undefined = start;
  for (; content instanceof LazySeq; content = content.content) host.spend(1);
  return content !== undefined;
}
