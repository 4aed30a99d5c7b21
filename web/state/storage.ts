import { safeParse, type GenericSchema } from 'valibot';
import { IS_GUEST } from './mode';

// A browser may refuse storage altogether, or run out of it. The page works on without.

const PREFIX = 'unfoldo ';

/** Undefined if nothing of that form is stored. */
export function readStored<Value>(key: string, schema: GenericSchema<unknown, Value>): Value | undefined {
  if (IS_GUEST) return undefined;
  try {
    const parsed = safeParse(schema, JSON.parse(localStorage.getItem(PREFIX + key) ?? ''));
    return parsed.success ? parsed.output : undefined;
  } catch {
    return undefined;
  }
}

/** Tells whether it worked. Undefined removes the key. */
export function writeStored(key: string, value: unknown): boolean {
  if (IS_GUEST) return true;
  try {
    if (value === undefined) localStorage.removeItem(PREFIX + key);
    else localStorage.setItem(PREFIX + key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

export function storedKeys(): string[] {
  try {
    return Object.keys(localStorage).flatMap((key) => (key.startsWith(PREFIX) ? [key.slice(PREFIX.length)] : []));
  } catch {
    return [];
  }
}
