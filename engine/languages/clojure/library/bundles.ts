import type { Bundle } from '../bundle';
import { CORE, RUNTIME } from '../forms';
import { ARRAYS } from './arrays';
import { SOURCE_NAMESPACES } from './bundled';
import { LOGIC_NAMESPACES } from '../logic';
import { COLLECTIONS } from './collections';
import { FUNCTIONS } from './functions';
import { LANGUAGE, MACRO_HELPERS } from './language';
import { EDN } from './language/reading';
import { CLOJURE_MATH, NUMBERS } from './numbers';
import { CLOJURE_PPRINT, PPRINT_HELPERS } from './pprint';
import { CLOJURE_REPL, REPL_HELPERS } from './repl';
import { SEQUENCES } from './sequences';
import { CLOJURE_STRING, TEXT } from './text';

/** The namespaces that come with Unfoldo, each with its parts. */
export const BUNDLES: ReadonlyMap<string, readonly Bundle[]> = new Map<string, readonly Bundle[]>([
  [CORE, [...LANGUAGE, COLLECTIONS, FUNCTIONS, SEQUENCES, NUMBERS, TEXT, ARRAYS]],
  [RUNTIME, [...MACRO_HELPERS, REPL_HELPERS]],
  ['clojure.edn', [EDN]],
  ['clojure.math', [CLOJURE_MATH]],
  ['clojure.pprint', [CLOJURE_PPRINT]],
  ['clojure.repl', [CLOJURE_REPL]],
  ['clojure.string', [CLOJURE_STRING]],
  ['unfoldo.pretty', [PPRINT_HELPERS]],
  ...SOURCE_NAMESPACES,
  ...Object.entries(LOGIC_NAMESPACES),
]);
