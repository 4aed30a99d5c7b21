import { describe, expect, it } from 'vitest';
import { record, reopened } from '../testing/recordings';
import { chromeTraceOf } from './chrome-trace';
import { excerpt } from './excerpt';
import type { Recording } from './recording';
import { speedscopeOf } from './speedscope';

const CALLS = '(defn leaf [] (println "hi")) (defn twice [] (leaf) (leaf) nil) (twice)';
const TURNS = `(defn teao [q] (conde [(== q :tea)] [(teao q)]))
(defn cupo [q] (conde [(== q :cup)] [(cupo q)]))
(run 6 [q] (conde [(teao q)] [(cupo q)]))`;

interface TraceEvent {
  ph: string;
  name: string;
  ts: number;
  dur: number;
}

function eventsOf(recording: Recording, phase: string): TraceEvent[] {
  return (chromeTraceOf(recording) as { traceEvents: TraceEvent[] }).traceEvents.filter(({ ph }) => ph === phase);
}

function profileOf(recording: Recording) {
  const { shared, profiles } = speedscopeOf(recording) as {
    shared: { frames: { name: string }[] };
    profiles: [{ samples: number[][]; weights: number[]; endValue: number }];
  };
  const [{ samples, weights, endValue }] = profiles;
  const stacks = samples.map((sample) => sample.map((frame) => shared.frames[frame].name).join(' > '));
  return { stacks, endValue, weight: weights.reduce((sum, weight) => sum + weight, 0) };
}

describe('a Chrome trace', () => {
  it('has a slice for each call, and a mark for each output', async () => {
    const recording = await record(CALLS);
    const names = eventsOf(recording, 'X').map(({ name }) => name);
    expect(names.filter((name) => /^(twice|leaf)$/.test(name))).toEqual(['twice', 'leaf', 'leaf']);
    expect(eventsOf(recording, 'i').map(({ name }) => name)).toEqual(['output: hi\n', 'output: hi\n']);
  });

  it('cuts interleaved branches into slices that nest, and marks the answers', async () => {
    const recording = await record(TURNS);
    const ends: number[] = [];
    for (const { ts, dur } of eventsOf(recording, 'X')) {
      while (ends.length > 0 && ends.at(-1)! <= ts) ends.pop();
      expect(ts + dur).toBeLessThanOrEqual(ends.at(-1) ?? Infinity);
      ends.push(ts + dur);
    }
    expect(
      eventsOf(recording, 'i')
        .slice(0, 2)
        .map(({ name }) => name),
    ).toEqual(['answer 1: :tea', 'answer 2: :cup']);
  });
});

describe('a speedscope profile', () => {
  it('gives each step to the relations that it is inside', async () => {
    const recording = await record(TURNS);
    const { stacks, weight, endValue } = profileOf(recording);
    expect(stacks).toContainEqual(expect.stringMatching(/^\(run 6 .* > teao > teao$/));
    expect(stacks).not.toContainEqual(expect.stringMatching(/teao > cupo|cupo > teao/));
    expect([weight, endValue]).toEqual(Array(2).fill(recording.trace.forms.at(-1)!.lastStep));
  });

  it('is the same from a snapshot', async () => {
    const recording = await record(TURNS);
    expect(speedscopeOf(await reopened(recording))).toEqual(speedscopeOf(recording));
  });

  it('weighs only the steps of a range', async () => {
    expect(profileOf(excerpt(await record(CALLS), { first: 5, last: 14 })).weight).toBe(10);
  });
});
