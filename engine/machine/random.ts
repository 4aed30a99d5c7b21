/** A linear congruential generator, so that every run draws the same numbers. */
export function seededRandom(seed = 20_051_014): () => number {
  let state = seed;
  const next26Bits = (): number => (state = (Math.imul(state, 1_664_525) + 1_013_904_223) | 0) >>> 6;
  return () => (next26Bits() * 2 ** 26 + next26Bits()) / 2 ** 52;
}
