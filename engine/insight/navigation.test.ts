import fc from 'fast-check';
import { expect, it } from 'vitest';
import { stepperIn } from '../testing/stepping';

const silence = fc.oneof(fc.nat(3), fc.nat(5000));

it('finds each shown step and each error both ways, however many hidden steps lie between', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(silence, { minLength: 1, maxLength: 6 }), async (silences) => {
      const stepper = await stepperIn(
        'macros',
        `(doseq [n [${silences.join(' ')}]] (dotimes [_ n]) (print n) (try (/ n 0) (catch Exception _)))`,
      );
      const stops = (motion: Parameters<typeof stepper.move>[0]) => {
        const steps = [stepper.step];
        while (stepper.move(motion)) steps.push(stepper.step);
        return steps;
      };
      const forwards = stops('next');
      expect(stops('previous').toReversed()).toEqual(forwards);
      expect(stepper.story().filter((sentence) => sentence.includes('prints'))).toHaveLength(silences.length);

      const errors = stops('previous-failure').slice(1).toReversed();
      expect(errors).toHaveLength(silences.length);
      expect(stops('next-failure')).toEqual(errors);
    }),
    { seed: 1, numRuns: 15 },
  );
});
