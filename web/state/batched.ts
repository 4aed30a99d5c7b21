/** Gathers the calls that are made in one go into a single call of `work`, which gives a result for each. */
export function batched<Item, Result>(work: (items: Item[]) => Promise<Result[]>): (item: Item) => Promise<Result> {
  let batch: { readonly items: Item[]; readonly results: Promise<Result[]> } | null = null;

  async function send(items: Item[]): Promise<Result[]> {
    await Promise.resolve();
    batch = null;
    return work(items);
  }

  return async (item) => {
    if (batch === null) {
      const items: Item[] = [];
      batch = { items, results: send(items) };
    }
    const place = batch.items.push(item) - 1;
    return (await batch.results)[place];
  };
}
