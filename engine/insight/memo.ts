import type { Trace } from '../trace/trace';

const KEPT_PER_TRACE = 3;

/** Keeps the last few results of `build` for each trace. The further arguments must be small, plain data. */
export function memoized<Args extends unknown[], Result>(
  build: (trace: Trace, ...args: Args) => Result,
  kept = KEPT_PER_TRACE,
): (trace: Trace, ...args: Args) => Result {
  const caches = new WeakMap<Trace, Map<string, Result>>();
  return (trace, ...args) => {
    let cache = caches.get(trace);
    if (cache === undefined) caches.set(trace, (cache = new Map<string, Result>()));
    const key = args.length === 0 ? '' : JSON.stringify(args);
    if (!cache.has(key)) {
      if (cache.size === kept) cache.delete([...cache.keys()][0]);
      cache.set(key, build(trace, ...args));
    }
    return cache.get(key) as Result;
  };
}
