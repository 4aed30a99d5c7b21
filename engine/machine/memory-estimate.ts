import { UNITS_PER_STEP } from './budget';

/** A unit of native work stands for 16 bytes, so this is a gigabyte. Strings can take three times as much. */
const ALLOWED_UNITS = 64_000_000;
/** What the forms after a stopped one may still use. */
const FURTHER_UNITS = ALLOWED_UNITS / 16;

/**
 * Stands in for a look at the heap, which a browser's worker cannot take. A trace keeps nearly all that a run makes.
 * The recorder's capacity bounds what ordinary steps make, so this counts only the native work beyond theirs, which
 * is how large strings and collections come about.
 */
export class MemoryEstimate {
  private room = ALLOWED_UNITS;
  private steps = 0;
  private units = 0;

  /** Takes the steps and the native work of the whole run so far. */
  isShort(steps: number, units: number): boolean {
    this.room -= Math.max(0, units - this.units - (steps - this.steps) * UNITS_PER_STEP);
    this.steps = steps;
    this.units = units;
    if (this.room > 0) return false;
    this.room = FURTHER_UNITS;
    return true;
  }
}
