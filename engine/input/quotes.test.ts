import { describe, expect, it } from 'vitest';
import { run } from '../testing/programs';

async function mended(source: string): Promise<string | undefined> {
  const offer = (await run(source)).find(({ error }) => error)?.error?.offer;
  return offer?.kind === 'edit' ? source.slice(0, offer.from) + offer.text + source.slice(offer.to) : undefined;
}

describe('typographic quotes', () => {
  it.each([
    ['(str “don’t”) (first ‘(1)) ; “so”', `(str "don’t") (first '(1)) ; “so”`],
    ['(str "“a”" „b“)', '(str "“a”" "b")'],
    ['(str “a")', '(str "a")'],
    ['(str "a”)', '(str "a")'],
  ])('in %s are straightened in the code, and nowhere else', async (source, expected) => {
    expect(await mended(source)).toBe(expected);
  });

  it('are not blamed when they stand in a string', async () => {
    expect(await mended('(inc "“a”")')).toBeUndefined();
  });
});
