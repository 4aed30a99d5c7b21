import { EMPTY_SET } from '../../../values/collections';
import type { Value } from '../../../values/value';
import { textOf } from '../printer/print';

/** The complaint about a map or set literal in which one of `keys` comes twice. */
export function duplicateKeyMessage(keys: readonly Value[]): string {
  let seen = EMPTY_SET;
  const twice = keys.find((key) => seen === (seen = seen.conj(key))) ?? null;
  return `Duplicate key: ${twice === null ? 'null' : textOf(twice)}`;
}
