import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { queries } from '../../testing/queries';
import { stepperIn, type Stepper } from '../../testing/stepping';
import { ask } from '../questions';
import type { TreeBox } from './tree';

const JOINO = `
(defn joino [l s out]
  (conde [(== l ()) (== s out)]
         [(fresh [a d res] (conso a d l) (conso a res out) (joino d s res))]))`;

const treeAt = ({ trace, here }: Stepper, foldsFailures = false) =>
  ask(trace, 'searchTree', { ...here, unfolded: [], foldsFailures })!;
const boxesIn = (box: TreeBox): TreeBox[] => [box, ...box.children.flatMap(boxesIn)];

function outlineOf({ edge, label, role, children }: TreeBox, depth = 0): string[] {
  const line = `${' '.repeat(depth)}${edge ? `${edge}: ` : ''}${label}${role === 'goal' || role === 'binding' ? '' : ` <${role}>`}`;
  return [line, ...children.flatMap((child) => outlineOf(child, depth + 1))];
}

describe('Search', () => {
  it('tells a small search from start to end', async () => {
    const stepper = await stepperIn('search', '(run* [q] (conde [(== q 1)] [(== q 2)]) (== q 2))');
    expect(stepper.story().map((sentence) => sentence.replace(/step \d+/, 'step N'))).toEqual([
      'The search starts. It looks for values of q.',
      'conde splits this branch in 2. Each goes on by itself with what is known so far.',
      'Clause 1 of conde is tried: [(== q 1)].',
      'q had no value yet. From here on this branch, it is 1.',
      'q has been 1 since step N, so it cannot be 2. This branch fails.',
      'Clause 2 of conde is tried: [(== q 2)].',
      'q had no value yet. From here on this branch, it is 2.',
      '2 and 2 are equal already, so this branch goes on.',
      'Every goal on this branch holds. Answer 1 is 2.',
      'No branch is left, so the search ends with 1 answer.',
    ]);
  });

  it('draws the whole tree from the first step, with names numbered along each branch', async () => {
    expect(outlineOf(treeAt(await stepperIn('search', `${JOINO} (run* [x] (joino x [] [:tea]))`)))).toEqual([
      'run* x',
      ' (joino x [] [:tea])',
      '  clause 1: x = ()',
      '   [] ≠ [:tea] <failure>',
      '  clause 2: x = (a . d)',
      '   a = :tea, res = ()',
      '    (joino d [] ())',
      '     clause 1: d = ()',
      '      ✓ [] = ()',
      '       1st (:tea) <answer>',
      '     clause 2: d = (a₂ . d₂)',
      '      (a₂ . res₂) ≠ () <failure>',
    ]);
  });

  it('says why a later clause overtakes an earlier one', async () => {
    const stepper = await stepperIn('search', '(run* [q] (conde [(membero q [1])] [(== q 2)]))');
    expect(stepper.until('Clause 2').sentence).toBe(
      'The branch before has paused. Clause 2 of conde is tried: [(== q 2)].',
    );
  });

  it('shows what was still waiting when a query had enough answers', async () => {
    const stepper = await stepperIn('search', '(run 1 [q] (conde [(fresh [x] (== q x))] [(== q 1)] [(== q 2)]))');
    expect(outlineOf(treeAt(stepper)).filter((line) => line.includes('<unfinished>'))).toEqual([
      '  clause 1: (fresh [x] (== q x)) <unfinished>',
      '  clause 3: [(== q 2)] <unfinished>',
    ]);
  });

  it('says that a library relation has no way to hold, without its insides', async () => {
    const stepper = await stepperIn('search', '(run* [q] (membero 3 [1 2]))');
    expect(stepper.story()).toContain('(membero 3 [1 2]) has no way to hold, so this branch fails.');
    expect(outlineOf(treeAt(stepper))).toEqual(['run* q', ' (membero 3 [1 2])', '  no way to hold <failure>']);
  });

  it('steps over a call to where its branch comes out, and back out to it', async () => {
    const stepper = await stepperIn('search', `${JOINO} (run* [x y] (joino [1] [2] x) (== y :after))`);
    stepper.until('to prove is (joino [1] [2] x)').move('over');
    expect(stepper.sentence).toContain('it is :after');
    stepper.move('back-over');
    stepper.move('back-out');
    expect(stepper.sentence).toBe('The next goal to prove is (joino () [2] res).');
  });

  it('keeps to a few hundred boxes at any depth of an endless search', async () => {
    const stepper = await stepperIn('search', `${JOINO} (run* [x y z] (joino x y z) fail)`, { maxSteps: 100_000 });
    stepper.move('last');
    const tree = treeAt(stepper);
    expect(tree.label).toMatch(/^↑ [\d,]+ boxes above$/);
    expect(boxesIn(tree).length).toBeLessThan(300);
  });

  it('has a sentence, and exactly one current box, at every step of any query', async () => {
    const property = fc.asyncProperty(queries, fc.boolean(), async (program, foldsFailures) => {
      const stepper = await stepperIn('search', program, { maxSteps: 500 });
      while (stepper.move('next')) {
        expect(stepper.sentence).not.toMatch(/undefined|library is at work/);
        const boxes = boxesIn(treeAt(stepper, foldsFailures));
        expect(boxes.filter(({ time }) => time === 'now' || time === 'next')).toHaveLength(1);
      }
    });
    await fc.assert(property, { seed: 5, numRuns: 25 });
  });
});
