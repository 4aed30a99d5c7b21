/** Lets one call of `work` be under way at a time. Of those that come meanwhile, only the last is made. */
export function latestOnly<Argument>(work: (argument: Argument) => Promise<void>): (argument: Argument) => void {
  let waiting: [Argument] | null = null;
  let isBusy = false;

  async function catchUp(): Promise<void> {
    isBusy = true;
    try {
      while (waiting !== null) {
        const [argument] = waiting;
        waiting = null;
        await work(argument);
      }
    } finally {
      isBusy = false;
    }
  }

  return (argument) => {
    waiting = [argument];
    if (!isBusy) void catchUp();
  };
}
