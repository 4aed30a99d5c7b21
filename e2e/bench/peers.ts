import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROUNDS, type Round } from './timing';

export interface Peer {
  readonly name: string;
  /** The environment variable that holds its command, to which the name of a script is added. */
  readonly setting: string;
  readonly command: string;
  readonly extension: string;
  /** Code that prints `round MS ANSWER` for each round. */
  readonly harness: string;
}

const clojureHarness = (now: string): string =>
  `(dotimes [_ ${ROUNDS}] (let [start ${now} answer (work)] (println "round" (- ${now} start) answer)))`;

export const JVM: Peer = {
  name: 'core.logic',
  setting: 'UNFOLDO_CLOJURE',
  command: 'clojure',
  extension: 'clj',
  harness: clojureHarness('(/ (System/nanoTime) 1e6)'),
};

export const NBB: Peer = {
  name: 'nbb',
  setting: 'UNFOLDO_NBB',
  command: 'nbb',
  extension: 'cljs',
  harness: clojureHarness('(js/performance.now)'),
};

export const CHEZ: Peer = {
  name: 'faster-minikanren',
  setting: 'UNFOLDO_CHEZ',
  command: 'scheme --script',
  extension: 'scm',
  harness: `(do ((round 0 (+ round 1))) ((= round ${ROUNDS}) (exit))
    (let* ((start (real-time)) (answer (work))) (printf "round ~a ~s~n" (- (real-time) start) answer)))`,
};

/** Undefined if the peer is missing, or cannot run the program. */
export function runPeer({ setting, command, extension, harness }: Peer, program: string): Round[] | undefined {
  const folder = mkdtempSync(join(tmpdir(), 'unfoldo-bench-'));
  const script = join(folder, `work.${extension}`);
  writeFileSync(script, `${readFileSync(program, 'utf8')}\n${harness}\n`);
  const { stdout } = spawnSync(`${process.env[setting] ?? command} "${script}"`, { shell: true, encoding: 'utf8' });
  rmSync(folder, { recursive: true });
  const rounds = Array.from(stdout.matchAll(/^round (\S+) (.*)$/gm), ([, ms, answer]) => ({ ms: Number(ms), answer }));
  return rounds.length === ROUNDS ? rounds : undefined;
}
