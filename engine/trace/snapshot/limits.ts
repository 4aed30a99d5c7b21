/** The size of a snapshot's file, and of what it unpacks to. */
export const MAX_SNAPSHOT_MB = 500;
export const MAX_SNAPSHOT_BYTES = MAX_SNAPSHOT_MB * 1_000_000;
export const MAX_EVENTS = 30_000_000;
/** A JavaScript `Map` holds little more. */
export const MAX_VALUES = 16_000_000;
/** Steps are stored as 32-bit integers. */
export const MAX_STEP = 2 ** 31 - 1;
