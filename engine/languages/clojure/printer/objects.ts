import { mapOf } from '../../../values/collections';
import { host } from '../../../values/host';
import { Keyword } from '../../../values/symbols';
import type { Datum, Value } from '../../../values/value';
import { isInstance } from '../java/classes';
import { classNameOf, type Piece } from '../java/kinds';
import { deref } from '../state/deref';
import { textOf } from './print';

/** `#object[class address content]`, for a value that has no printed form of its own. */
export function objectPieces(value: Datum): Piece[] {
  const className = classNameOf(value);
  const name = className.startsWith('[') ? `"${className}"` : className;
  const opening = `#object[${name} 0x${host.identityHash(value).toString(16)} `;
  if (!isInstance(value, 'clojure.lang.IDeref')) return [opening, JSON.stringify(textOf(value)), ']'];
  const { status, content = null } = stateOf(value);
  return [opening, { value: mapOf([Keyword.of('status'), Keyword.of(status), Keyword.of('val'), content]) }, ']'];
}

/** A value that may not be there yet, or may have failed. */
export interface Eventual {
  readonly status: 'pending' | 'ready' | 'failed';
  readonly content: Value | undefined;
}

function stateOf(value: Datum): Eventual {
  return 'status' in value ? (value as Datum & Eventual) : { status: 'ready', content: deref(value) };
}
