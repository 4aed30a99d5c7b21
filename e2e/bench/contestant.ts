import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';

export interface Round {
  readonly ms: number;
  readonly answer: string;
}

/** A system that runs `(work)` for each line that it reads, and prints `round MS ANSWER`. */
export interface Contestant {
  /** Undefined if the system is missing, or cannot run the program. */
  nextRound(): Promise<Round | undefined>;
  end(): Promise<void>;
}

export function startContestant(command: string): Contestant {
  const child = spawn(command, { shell: true, stdio: ['pipe', 'pipe', 'ignore'] });
  const closed = once(child, 'close');
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  // A system that has gone shows by the end of its output.
  child.stdin.on('error', () => {});
  return {
    async nextRound() {
      child.stdin.write('\n');
      for (let line = await lines.next(); line.done !== true; line = await lines.next()) {
        const found = /^round (\S+) (.*)$/.exec(line.value);
        if (found !== null) return { ms: Number(found[1]), answer: found[2] };
      }
      return undefined;
    },
    async end() {
      child.stdin.end();
      await closed;
    },
  };
}
