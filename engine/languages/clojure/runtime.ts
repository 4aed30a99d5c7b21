import { unsupported } from '../../values/errors';
import type { Runtime, Setup } from '../language';

export function startClojure(_setup: Setup): Runtime {
  throw unsupported('Clojure');
}
