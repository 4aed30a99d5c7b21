import type { Bundle } from '../../bundle';
import data from './data.clj?raw';
import reducers from './reducers.clj?raw';
import set from './set.clj?raw';
import template from './template.clj?raw';
import test from './test.clj?raw';
import walk from './walk.clj?raw';
import zip from './zip.clj?raw';

const TEXTS = {
  'clojure.core.reducers': reducers,
  'clojure.data': data,
  'clojure.set': set,
  'clojure.template': template,
  'clojure.test': test,
  'clojure.walk': walk,
  'clojure.zip': zip,
};

/** The namespaces that are written wholly in Clojure. */
export const SOURCE_NAMESPACES = Object.entries(TEXTS).map(([name, text]): [string, Bundle[]] => [
  name,
  [{ sources: [{ name: `${name.replaceAll('.', '/')}.clj`, text }] }],
]);
