import { expect, it } from 'vitest';
import { labelOf, newDraft } from './draft';

it.each([
  ['(defn total [xs] xs)', 'Draft: total'],
  ['(define (total xs) xs)', 'Draft: total'],
  ['(def ^:dynamic *tax* 0)', 'Draft: *tax*'],
  ['(defn ^:private ^{:doc "Adds up."} total [xs] xs)', 'Draft: total'],
  ['(+ 1 2)', 'Draft'],
])('names a draft of %s', (source, label) => {
  expect(labelOf(newDraft({ source }))).toBe(label);
});
