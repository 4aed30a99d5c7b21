import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { CHEZ, JVM, NBB, runPeer, type Peer } from './peers';
import { summarize, verdict, type Round } from './timing';

const PROGRAMS = 'e2e/bench/programs';
const MODES = ['plain', 'recording'] as const;

/** The most that each kind of work may take, as a multiple of its peer's time. */
const TARGETS: readonly { names: RegExp; peer: Peer; plain: number; recording: number }[] = [
  { names: /^search-.*\.clj$/, peer: JVM, plain: 0.5, recording: 1 },
  { names: /^search-.*\.scm$/, peer: CHEZ, plain: 2, recording: 4 },
  { names: /^eval-calls/, peer: NBB, plain: 8, recording: 20 },
  { names: /^eval-/, peer: NBB, plain: 1, recording: 3 },
];

/** Prints a row for each program whose name has `filter` in it. Tells whether every answer agreed. */
export function measureSpeed(filter: string): boolean {
  let agrees = true;
  console.log('| Program | Peer | Plain | Recording |\n| --- | --- | --- | --- |');
  for (const name of readdirSync(PROGRAMS).filter((candidate) => candidate.includes(filter))) {
    const target = TARGETS.find(({ names }) => names.test(name))!;
    const file = join(PROGRAMS, name);
    const rounds = runPeer(target.peer, file);
    const theirs = rounds && summarize(rounds);
    const cells = MODES.map((mode) => {
      const ours = runUnfoldo(file, mode);
      if (theirs === undefined) return `${ours.ms.toFixed(0)} ms`;
      agrees &&= ours.answer === theirs.answer;
      return ours.answer === theirs.answer
        ? verdict(ours.ms / theirs.ms, target[mode], '×')
        : `WRONG: ${ours.answer}, not ${theirs.answer}`;
    });
    const peer = theirs === undefined ? `missing (set ${target.peer.setting})` : `${theirs.ms.toFixed(0)} ms`;
    console.log(`| ${name} | ${target.peer.name}, ${peer} | ${cells.join(' | ')} |`);
  }
  return agrees;
}

function runUnfoldo(file: string, mode: string): Round {
  const script = join(import.meta.dirname, 'rounds.js');
  return summarize(JSON.parse(execFileSync(process.execPath, [script, file, mode], { encoding: 'utf8' })));
}
