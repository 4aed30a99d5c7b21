import type { Bundle } from '../bundle';
import { CORE, RUNTIME } from '../forms';
import { COLLECTIONS } from './collections';
import { FUNCTIONS } from './functions';
import { LANGUAGE, MACRO_HELPERS } from './language';
import { SEQUENCES } from './sequences';

/** The namespaces that come with Unfoldo, each with its parts. */
export const BUNDLES: ReadonlyMap<string, readonly Bundle[]> = new Map<string, readonly Bundle[]>([
  [CORE, [...LANGUAGE, COLLECTIONS, FUNCTIONS, SEQUENCES]],
  [RUNTIME, [MACRO_HELPERS]],
]);
