import type { Special } from '../macro';
import { BINDING_FORMS } from './binding';
import { CONTROL_FORMS } from './control';
import { INTEROP_FORMS } from './interop';
import { TYPE_FORMS } from './types';
import { VAR_FORMS } from './vars';

export const SPECIALS: ReadonlyMap<string, Special> = new Map(
  Object.entries({ ...BINDING_FORMS, ...CONTROL_FORMS, ...INTEROP_FORMS, ...TYPE_FORMS, ...VAR_FORMS }),
);
