import { Keyword } from '../../../../values/symbols';
import type { Value } from '../../../../values/value';
import { Reader } from '../../reader/reader';
import { Scanner } from '../../reader/scanner';
import { descriptions } from './documentation';

/** The keys and values that describe a bundled var in its metadata. */
export function documentationOf(fullName: string): Value[] {
  const description = descriptions().get(fullName);
  if (description === undefined) return [];
  const { usage, text } = description;
  const arglists = new Reader(new Scanner({ name: '', text: `(${usage})` }, 0)).next() ?? null;
  return [Keyword.of('doc'), text, ...(usage === '' ? [] : [Keyword.of('arglists'), arglists])];
}
