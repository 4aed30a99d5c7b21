/** Every system runs `(work)` this often, and the first rounds only warm it up. */
export const ROUNDS = 12;
const WARM_UP_ROUNDS = 7;

export interface Round {
  readonly ms: number;
  readonly answer: string;
}

/** The median time of the warm rounds, and their answer. */
export function summarize(rounds: readonly Round[]): Round {
  const warm = rounds.slice(WARM_UP_ROUNDS);
  const times = warm.map(({ ms }) => ms);
  return { ms: percentile(times, 0.5), answer: [...new Set(warm.map(({ answer }) => answer))].join(' or ') };
}

export function percentile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1];
}

export function verdict(measured: number, limit: number, unit: string): string {
  const digits = measured < 10 ? 2 : 0;
  return `${measured.toFixed(digits)}${unit} (${measured <= limit ? 'within' : 'MISSES'} ${limit}${unit})`;
}
