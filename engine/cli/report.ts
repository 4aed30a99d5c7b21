import type { FormResult, StopReason } from '../trace/form-result';
import type { Place, SourceFile } from '../trace/site';
import { harmless, withCommas } from './terminal';

/** How much of a long source line is shown on each side of a place. */
const CHARS_AROUND_A_PLACE = 80;

/** What a REPL would show for the form: its output, then its value on a line of its own. */
export function transcriptOf({ out, value, partial }: FormResult): string {
  const shown = value ?? partial;
  if (shown === undefined) return out;
  return `${out}${out === '' || out.endsWith('\n') ? '' : '\n'}${shown}\n`;
}

/** The form's error or stop, and its notes, each with its place in the source. */
export function remarksOn(result: FormResult, sources: readonly SourceFile[]): string[] {
  const { place, error, stopped, notes, firstStep, lastStep } = result;
  const remark = (at: Place, text: string, hint?: string): string =>
    [
      `${at.file}:${at.line}:${at.column}: ${text}`,
      ...excerptAt(at, sources),
      ...(hint ? [`  hint: ${hint}`] : []),
    ].join('\n');
  return [
    ...(error ? [remark(error.place, [error.type, error.message].filter(Boolean).join(': '), error.hint)] : []),
    ...(stopped ? [remark(place, `stopped: ${whyStopped(stopped, withCommas(lastStep - firstStep + 1))}`)] : []),
    ...notes.map((note) => remark(note.place, `note: ${note.text}`)),
  ];
}

function whyStopped(reason: StopReason, steps: string): string {
  switch (reason) {
    case 'steps':
      return `this form used up its budget after ${steps} steps. --max-steps sets a larger one.`;
    case 'memory':
      return `this form reached the limit on memory or output after ${steps} steps.`;
    case 'user':
      return `this form was stopped by hand after ${steps} steps.`;
  }
}

/** The line that a place starts on, with the place underlined. Nothing for a place in a bundled library. */
function excerptAt({ file, from, to, line, column }: Place, sources: readonly SourceFile[]): string[] {
  const text = sources.find(({ name }) => name === file)?.text;
  if (text === undefined) return [];
  const before = text.slice(from - Math.min(column - 1, CHARS_AROUND_A_PLACE), from);
  const [rest] = text.slice(from, from + CHARS_AROUND_A_PLACE).split('\n');
  const indent = harmless(before).replace(/[^\t]/gu, ' ');
  const underline = '^'.repeat(Math.max(1, harmless(rest.slice(0, to - from)).length));
  return [`  ${line} | ${before}${rest}`, `  ${' '.repeat(String(line).length)} | ${indent}${underline}`];
}
