import { host } from '../../../values/host';
import type { Value } from '../../../values/value';
import { VOID } from '../data/constants';
import { reserveItems } from '../data/containers';
import type { Contents, Entry, Table } from '../data/table';

/** The entries of a table, for a procedure that shows their order. */
export function entriesInOrder({ contents }: Table): Entry[] {
  reserveItems(contents.size);
  if (contents.size > 1) host.note('A hash table has no fixed order. The real system may give its entries in another.');
  return contents.entries();
}

export function update(table: Table, change: (contents: Contents) => Contents): Value {
  table.replace(change(table.contents));
  return VOID;
}
