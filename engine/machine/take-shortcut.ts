import { Kind } from '../trace/events';
import type { Site } from '../trace/site';
import type { Value } from '../values/value';
import type { Native } from './callable';
import type { Machine } from './machine';

const MOST_SHORTCUT_ARGS = 3;

export function byShortcutOn(machine: Machine, callee: Native, args: Value[], site: Site): Value | undefined {
  const { length } = args;
  if (length === 0 || length > MOST_SHORTCUT_ARGS) return undefined;
  return byShortcut(
    machine,
    callee,
    site,
    length,
    args[0],
    length > 1 ? args[1] : undefined,
    length > 2 ? args[2] : undefined,
  );
}

/** Makes the same step as the whole call would. */
export function byShortcut(
  machine: Machine,
  callee: Native,
  site: Site,
  count: number,
  first: Value,
  second?: Value,
  third?: Value,
): Value | undefined {
  const { shortcut } = callee;
  if (shortcut === undefined || !callee.takes(count)) return undefined;
  machine.site = site;
  const result = shortcut(first, second, third);
  if (result === undefined || site.origin !== 'program') return result;
  if (machine.sink === null) machine.step++;
  else machine.recordHere(Kind.Primitive, site, callee, listed(first, second, third), result);
  return result;
}

function listed(first: Value, second?: Value, third?: Value): Value[] {
  if (second === undefined) return [first];
  return third === undefined ? [first, second] : [first, second, third];
}
