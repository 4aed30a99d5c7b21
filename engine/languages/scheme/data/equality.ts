import { host } from '../../../values/host';
import { Flonum, Ratio } from '../../../values/numbers/types';
import { Pair } from '../../../values/pair';
import { Datum, type Value } from '../../../values/value';
import { hashOfName } from './text';

/** Nearly all comparisons end before this many pairs, and need not remember where they have been. */
const VISITS_BEFORE_CYCLE_CHECK = 100_000;
const PARTS_HASHED = 64;

/** A value that `equal?` looks into. */
export abstract class Structured extends Datum {
  abstract get parts(): readonly Value[];

  /** The parts of `other` to compare with this one's, in order; null if the two differ whatever their parts. */
  counterparts(other: Structured): readonly Value[] | null {
    return other.constructor === this.constructor ? other.parts : null;
  }

  /** The parts that its hash comes from, or null to hash it by identity. */
  get hashedParts(): readonly Value[] | null {
    return this.parts;
  }

  override equals(other: Value): boolean {
    return isEqual(this, other);
  }

  override hash(): number {
    return equalHash(this);
  }
}

export function isEqv(left: Value, right: Value): boolean {
  if (left === right) return true;
  if (left instanceof Flonum) return right instanceof Flonum && Object.is(left.value, right.value);
  return left instanceof Ratio && left.equals(right);
}

/** `equal?`: it ends on cyclic data, and keeps its own stack. */
export function isEqual(first: Value, second: Value): boolean {
  if (!(first instanceof Pair || first instanceof Structured)) return areAtomsEqual(first, second);
  const pending: Value[] = [first, second];
  let assumptions: Assumptions | null = null;
  for (let visits = 0; pending.length > 0; visits++) {
    const right = pending.pop() as Value;
    const left = pending.pop() as Value;
    if (visits === VISITS_BEFORE_CYCLE_CHECK) assumptions = new Assumptions();
    if (left === right) continue;
    host.spend(1);
    if (left instanceof Pair && right instanceof Pair) {
      if (!assumptions?.hasJoined(left, right)) pending.push(left.tail, right.tail, left.head, right.head);
    } else if (left instanceof Structured && right instanceof Structured) {
      if (assumptions?.hasJoined(left, right)) continue;
      const [parts, others] = [left.parts, left.counterparts(right)];
      if (others?.length !== parts.length) return false;
      host.spend(parts.length);
      parts.forEach((part, index) => pending.push(part, others[index]));
    } else if (left instanceof Pair || left instanceof Structured || !areAtomsEqual(left, right)) {
      return false;
    }
  }
  return true;
}

function areAtomsEqual(left: Value, right: Value): boolean {
  return isEqv(left, right) || (left instanceof Datum && !(left instanceof Flonum) && left.equals(right));
}

/** Classes of values that are taken to be equal while their parts are compared. */
class Assumptions {
  private readonly leaders = new Map<Value, Value>();

  /** Joins the classes of two values, and tells whether they were one already. */
  hasJoined(left: Value, right: Value): boolean {
    const [first, second] = [this.leaderOf(left), this.leaderOf(right)];
    if (first !== second) this.leaders.set(first, second);
    return first === second;
  }

  private leaderOf(member: Value): Value {
    let leader = member;
    for (let next = this.leaders.get(leader); next !== undefined; next = this.leaders.get(leader)) leader = next;
    if (leader !== member) this.leaders.set(member, leader);
    return leader;
  }
}

/** A hash that agrees with `equal?`, from the first few parts. */
export function equalHash(root: Value): number {
  const pending = [root];
  let hash = 0;
  for (let index = 0; index < pending.length && index < PARTS_HASHED; index++) {
    const value = pending[index];
    hash = Math.imul(hash, 31);
    if (value instanceof Pair) pending.push(value.head, value.tail);
    else if (!(value instanceof Structured)) hash += value instanceof Datum ? value.hash() : eqvHash(value);
    else if (value.hashedParts === null) hash += eqvHash(value);
    else pending.push(...value.hashedParts.slice(0, PARTS_HASHED));
  }
  return hash | 0;
}

export function eqvHash(value: Value): number {
  if (typeof value === 'number') return value | 0;
  if (value instanceof Flonum || value instanceof Ratio) return value.hash();
  return value instanceof Datum ? host.identityHash(value) : hashOfName(String(value));
}
