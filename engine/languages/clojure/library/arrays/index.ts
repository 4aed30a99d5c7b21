import type { Bundle } from '../../bundle';
import { classNamed } from '../../java/classes';
import { ARRAY_FUNCTIONS } from './functions';
import { PRIMITIVES } from './java-array';
import { ARRAY_STATICS } from './statics';

/** `Long/TYPE` and its kin, which `make-array` and `into-array` take. */
const PRIMITIVE_TYPES = Object.fromEntries(
  [...PRIMITIVES].map(([name, { box }]) => [box, { fields: { TYPE: classNamed(name) } }]),
);

export const ARRAYS: Bundle = { natives: [ARRAY_FUNCTIONS], classes: [ARRAY_STATICS, PRIMITIVE_TYPES] };
