import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { plainText } from '../engine/insight/sentence';
import { findingsOf } from '../engine/testing/explanations';
import { valueOf } from '../engine/testing/programs';

// A program starts with `;; finding: KIND` or `none`, and marks the lines that may be blamed with `; here`.
// With `;; fixed: VALUE`, the fix must make the last form give VALUE in a tenth of the steps or fewer.
// With `;; says: WORDS`, the finding must have those words.
const FOLDER = new URL('findings/', import.meta.url);
const STEPS_OF_A_SLOW_PROGRAM = 2_000_000;
const STEPS_OF_AN_ENDLESS_PROGRAM = 60_000;
const TIMEOUT_MS = 120_000;

describe.each(readdirSync(FOLDER))('%s', (fileName) => {
  const source = readFileSync(new URL(fileName, FOLDER), 'utf8');
  const header = (key: string) => new RegExp(`^;; ${key}: (.*)`, 'm').exec(source)?.[1];
  const [kind, fixed] = [header('finding'), header('fixed')];
  const marked = source.split('\n').flatMap((line, index) => (line.endsWith('; here') ? [index + 1] : []));
  const maxSteps = kind === 'never-ends' ? STEPS_OF_AN_ENDLESS_PROGRAM : STEPS_OF_A_SLOW_PROGRAM;

  it(`gets the finding ${kind}`, { timeout: TIMEOUT_MS }, async () => {
    const findings = await findingsOf({ source, fileName }, { maxSteps });
    expect(findings.map((finding) => finding.kind)).toEqual(kind === 'none' ? [] : [kind]);
    for (const { lines, steps, text, fix } of findings) {
      expect(lines.filter((line) => marked.includes(line))).not.toEqual([]);
      expect(plainText(text)).toContain(header('says') ?? '');
      if (!fileName.endsWith('.clj')) expect(JSON.stringify([text, fix])).not.toContain('doall');
      if (fixed === undefined) continue;
      expect(await valueOf({ source: fix!.source, fileName })).toBe(fixed);
      expect(fix!.steps * 10).toBeLessThanOrEqual(steps);
    }
  });
});
