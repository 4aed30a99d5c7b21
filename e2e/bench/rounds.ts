// Prints Unfoldo's rounds of one program as JSON. It is a process of its own, as each peer's rounds are.
import { readFileSync } from 'node:fs';
import { Session } from '../../engine/session';
import { ROUNDS, type Round } from './timing';

const [fileName, mode] = process.argv.slice(2);
const source = `${readFileSync(fileName, 'utf8')}\n(work)`;
const rounds: Round[] = [];
while (rounds.length < ROUNDS) {
  const session = await Session.open({ source, fileName }, { record: mode === 'recording' });
  const { ms, value, error, stopped } = session.finish().at(-1)!;
  rounds.push({ ms, answer: value ?? error?.message ?? `stopped: ${stopped}` });
}
console.log(JSON.stringify(rounds));
