// Most calls have one argument, or two of which the second is a small integer. An array would take as much memory as
// the rest of such an event, so the log keeps the first as the detail, and a packing in the unused index.
import { Kind, type Ref } from './events';

export const UNPACKED = 0;
const ALONE = 1;
const WITH_INTEGER = 2;
const TAG_BITS = 2;

export function hasArguments(kind: number): boolean {
  return kind === Kind.Call || kind === Kind.Primitive || kind === Kind.TailCall || kind === Kind.Recur;
}

export function packingOf(args: Ref): number {
  if (!Array.isArray(args) || args.length === 0 || args.length > 2) return UNPACKED;
  if (args.length === 1) return ALONE;
  const second: unknown = args[1];
  const fits = typeof second === 'number' && (second << TAG_BITS) >> TAG_BITS === second;
  return fits ? (second << TAG_BITS) | WITH_INTEGER : UNPACKED;
}

export function unpacked(detail: Ref, packing: number): Ref {
  if (packing === UNPACKED) return detail;
  return packing === ALONE ? [detail] : [detail, packing >> TAG_BITS];
}
