/** Lets a macro written in TypeScript spell its result as Scheme code with holes. */
import { NO_SITE } from '../../../trace/site';
import { Pair } from '../../../values/pair';
import type { Value } from '../../../values/value';
import { spineOf } from '../data/lists';
import { chargeForCode, codeList } from '../syntax/code';
import { Identifier } from '../syntax/identifier';
import { Reader } from '../syntax/reader';
import { world } from '../world';
import type { Use } from './use';

export type Filling = Value | readonly Value[];

const HOLE = '$';
const parsed = new WeakMap<TemplateStringsArray, Value>();

export function fillIn(strings: TemplateStringsArray, fillings: readonly Filling[], use: Use): Value {
  let next = 0;
  const fill = (part: Value): Filling => {
    if (part instanceof Identifier) return part.text === HOLE ? fillings[next++] : use.renamed(part.symbol);
    if (!(part instanceof Pair)) return part;
    const { items, tail } = spineOf(part);
    const filled = items.flatMap(fill);
    chargeForCode(filled.length);
    return codeList(use.generatedSite, filled, fill(tail) as Value);
  };
  return fill(parse(strings)) as Value;
}

function parse(strings: TemplateStringsArray): Value {
  const known = parsed.get(strings);
  if (known !== undefined) return known;
  const file = { name: '', text: strings.join(` ${HOLE} `) };
  const reading = new Reader(file, { lexicon: world().flavor.lexicon, siteAt: () => NO_SITE, isLibrary: true }).next();
  if (reading === null || 'fault' in reading) throw new Error(`${file.text} is no template`);
  parsed.set(strings, reading.code);
  return reading.code;
}
