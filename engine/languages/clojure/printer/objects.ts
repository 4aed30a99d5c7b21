import { mapOf } from '../../../values/collections';
import { host } from '../../../values/host';
import { Lazy } from '../../../values/lazy';
import { Keyword } from '../../../values/symbols';
import type { Datum, Value } from '../../../values/value';
import { isInstance } from '../java/classes';
import { classNameOf, kindOf, type Piece } from '../java/kinds';
import { textOf } from './print';

/** `#object[class address content]`, for a value that has no printed form of its own. */
export function objectPieces(value: Datum): Piece[] {
  const className = classNameOf(value);
  const name = className.startsWith('[') ? `"${className}"` : className;
  const opening = `#object[${name} 0x${host.identityHash(value).toString(16)} `;
  if (!isInstance(value, 'clojure.lang.IDeref')) return [opening, JSON.stringify(textOf(value)), ']'];
  const { status, content } = stateOf(value);
  return [opening, { value: mapOf([Keyword.of('status'), Keyword.of(status), Keyword.of('val'), content]) }, ']'];
}

function stateOf(value: Datum): { status: string; content: Value } {
  if (!(value instanceof Lazy)) return { status: 'ready', content: kindOf(value).deref?.(value) ?? null };
  if (value.content === undefined) return { status: 'pending', content: null };
  return { status: 'hasFailed' in value && value.hasFailed ? 'failed' : 'ready', content: value.content };
}
