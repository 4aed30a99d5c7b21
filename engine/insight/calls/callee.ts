import { Kind, type Ref, type Step } from '../../trace/events';
import { NO_SITE, type Site } from '../../trace/site';
import type { Trace } from '../../trace/trace';

export function isCall(kind: Kind | 0): boolean {
  return kind === Kind.Call || kind === Kind.Primitive || kind === Kind.TailCall;
}

/** Where the function that a step calls is written. */
function calleeSiteAt(trace: Trace, step: Step): Site {
  if (!isCall(trace.events.kind(step))) return NO_SITE;
  const callee = trace.shape(trace.events.subject(step), step, 0);
  return callee.kind === 'function' ? callee.site : NO_SITE;
}

export function callsUsersFunction(trace: Trace, step: Step): boolean {
  return calleeSiteAt(trace, step).origin === 'program';
}

/** For a pass over many calls. A site mostly calls the same function each time, so the last one is remembered. */
export function calleeSiteReader(trace: Trace): (call: Step) => Site {
  const callees = new Array<Ref>(trace.sites.length);
  const sites = new Array<Site>(trace.sites.length).fill(NO_SITE);
  return (call) => {
    const siteId = trace.events.siteId(call);
    if (callees[siteId] !== trace.events.subject(call)) {
      callees[siteId] = trace.events.subject(call);
      sites[siteId] = calleeSiteAt(trace, call);
    }
    return sites[siteId];
  };
}
