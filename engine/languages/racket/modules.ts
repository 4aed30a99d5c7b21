/** `require`, and the other forms of a module's top level. */
import { unsupported } from '../../values/errors';
import { Pair } from '../../values/pair';
import type { Value } from '../../values/value';
import { definition, type Keyword } from '../scheme/expander/keyword';
import type { Use } from '../scheme/expander/use';
import { brief } from '../scheme/showing/printer';
import { siteOf } from '../scheme/syntax/code';
import { isNamed } from '../scheme/syntax/identifier';
import { world, type World } from '../scheme/world';
import rackunit from './library/rackunit.rkt?raw';

/** Modules whose names are built in, as they are with `#lang racket`. */
const BUILT_IN =
  /^(?:racket|scheme)(?:\/(?:base|bool|format|function|list|local|match|math|port|pretty|promise|sequence|set|stream|string|vector))?$/;

/** What requiring each other module does. */
const MODULES = new Map<string, (world: World) => void>([
  ['rackunit', ({ topLevel }) => topLevel.import({ source: { name: 'rackunit.rkt', text: rackunit } })],
]);

function requireModule(use: Use, spec: Value): void {
  if (spec instanceof Pair && isNamed(spec.head, 'only-in')) {
    const [, module, ...names] = use.list(spec, 2);
    if (!names.some((name) => name instanceof Pair)) return requireModule(use, module);
  }
  const name = brief(spec);
  const install = MODULES.get(name);
  if (install === undefined && !BUILT_IN.test(name)) throw unsupported(`requiring ${name}`, siteOf(spec));
  install?.(world());
}

export const MODULE_FORMS: Record<string, Keyword> = {
  require: definition('(require module ...)', (use) => {
    for (const spec of use.operands()) requireModule(use, spec);
  }),
  // Nothing requires the program, so its exports do not matter.
  provide: definition('(provide name ...)', (use) => void use.operands()),
  'module+': definition('(module+ name form ...)', (use, body) => body.splice(use.operands(1).slice(1))),
};
