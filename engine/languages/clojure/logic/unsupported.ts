import { variadic, type NativeTable } from '../../../machine/natives';
import { unsupported } from '../../../values/errors';
import { FD, LOGIC, PROTOCOLS } from './names';

/** Public names of the real library that reach into its own representation of states, streams and constraints. */
const NAMES: Readonly<Record<string, string>> = {
  [LOGIC]: `addcg cgoal composeg composeg* constrain-tree defnm distribute ext-run-csg fixc fnm force-ans
    reifyg remcg to-s trace-s updatecg`,
  [FD]: 'get-dom multi-interval process-dom',
  [PROTOCOLS]: 'ext-no-check root-val root-var take* walk-term',
};

export function unsupportedIn(namespace: string): NativeTable {
  const refusing = (name: string): NativeTable[string] =>
    variadic(0, () => {
      throw unsupported(`${namespace}/${name}`);
    });
  return Object.fromEntries(NAMES[namespace].split(/\s+/).map((name) => [name, refusing(name)]));
}
