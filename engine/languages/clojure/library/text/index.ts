import type { Bundle } from '../../bundle';
import { CHARACTER_CLASS } from './character';
import { PATTERN_CLASSES, PATTERN_FUNCTIONS } from './patterns';
import { BUILDER_CLASSES } from './string-builder';
import { STRING_CLASSES } from './string-class';
import { STRING_NAMESPACE } from './string-namespace';
import { STRING_FUNCTIONS } from './strings';

export const TEXT: Bundle = {
  natives: [PATTERN_FUNCTIONS, STRING_FUNCTIONS],
  classes: [BUILDER_CLASSES, PATTERN_CLASSES, STRING_CLASSES, { 'java.lang.Character': CHARACTER_CLASS }],
};

export const CLOJURE_STRING: Bundle = { natives: [STRING_NAMESPACE] };
