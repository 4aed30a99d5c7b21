import { readdirSync, readFileSync, statSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { Workplace } from './unfoldo';

const PROGRAM = `(defn fib [n] (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2)))))
(println (fib 15))
(fib :x)`;

describe('unfoldo export', () => {
  it('writes a snapshot for which `run` prints the recorded results', () => {
    const work = new Workplace({ 'fib.clj': PROGRAM });
    expect(work.unfoldo('export fib.clj -o fib.unfoldo')).toEqual({ status: 0, stdout: '', stderr: '' });
    expect(work.unfoldo('run fib.unfoldo')).toEqual(work.unfoldo('run fib.clj'));
  });

  it('exports a range of steps, also from a snapshot', () => {
    const work = new Workplace({ 'fib.clj': PROGRAM });
    work.unfoldo('export fib.clj -o all.unfoldo');
    work.unfoldo('export all.unfoldo --line 2 --steps 20-60 -o part.unfoldo');
    expect(statSync(work.path('part.unfoldo')).size).toBeLessThan(statSync(work.path('all.unfoldo')).size);
    expect(work.unfoldo('run part.unfoldo').stdout).toBe("#'user/fib\n610\nnil\n");
  });

  it('records a range that lies past what a trace holds', () => {
    const work = new Workplace({ 'spin.clj': '(defn spin [n] (inc n)) (loop [n 0] (recur (spin n)))' });
    work.unfoldo('export spin.clj --max-steps 10100000 --steps 10050001-10050008 -o late.json');
    const { traceEvents } = JSON.parse(readFileSync(work.path('late.json'), 'utf8')) as {
      traceEvents: { name: string }[];
    };
    expect(traceEvents.filter(({ name }) => name === 'inc')).toHaveLength(2);
  });

  it.each([
    ['fib.json', 'traceEvents'],
    ['FIB.SPEEDSCOPE.JSON', 'profiles'],
  ])('takes the format from the name %s', (name, field) => {
    const work = new Workplace({ 'fib.clj': PROGRAM });
    work.unfoldo(`export fib.clj -o ${name}`);
    expect(JSON.parse(readFileSync(work.path(name), 'utf8'))).toHaveProperty(field);
  });

  it.each([
    ['export fib.clj -o fib.clj', 'Cannot tell a format'],
    ['export fib.clj -o nowhere/a.unfoldo', 'Cannot write nowhere/a.unfoldo: no such file'],
    ['export fib.clj -o folder.unfoldo', 'Cannot write folder.unfoldo: it is a folder'],
    ['export fib.clj --steps 900000-900001 -o old.unfoldo', 'The form on line 3 has only'],
    ['export old.unfoldo -o old.unfoldo', 'Cannot open old.unfoldo: this is not a snapshot'],
  ])('refuses `%s`, and leaves every file as it was', (words, message) => {
    const work = new Workplace({ 'fib.clj': PROGRAM, 'old.unfoldo': 'old', 'folder.unfoldo/a': '' });
    expect(work.unfoldo(words)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
    expect(readdirSync(work.folder).sort()).toEqual(['fib.clj', 'folder.unfoldo', 'old.unfoldo']);
    expect(readFileSync(work.path('old.unfoldo'), 'utf8')).toBe('old');
  });
});
