import type { FormError, FormResult, StopReason } from '../trace/form-result';
import type { Place, SourceFile } from '../trace/site';
import { harmless, withCommas } from './terminal';

/** How much of a long source line is shown on each side of a place. */
const CHARS_AROUND_A_PLACE = 80;
const MICROSECONDS_PER_MS = 1000;

/** A line of `unfoldo run --json`. */
export function jsonOf(result: FormResult): object {
  const { place, out, value, error, stopped, partial, notes, extras } = result;
  return {
    line: place.line,
    out,
    value,
    error: error && errorJsonOf(error),
    stopped,
    partial,
    note: notes.map(({ text }) => text).join('\n') || undefined,
    ...extras,
    steps: stepsOf(result),
    ms: Math.round(result.ms * MICROSECONDS_PER_MS) / MICROSECONDS_PER_MS,
  };
}

function errorJsonOf({ type, message, hint, place: { file, line, column } }: FormError): object {
  return { type, message, hint, file, line, column };
}

/** What a REPL would show for the form: its output, then its value on a line of its own. */
export function transcriptOf({ out, value, partial }: FormResult): string {
  const shown = value ?? partial;
  if (shown === undefined) return out;
  return `${out}${out === '' || out.endsWith('\n') ? '' : '\n'}${shown}\n`;
}

/** The form's error or stop, and its notes, each with its place in the source. */
export function remarksOn(result: FormResult, sources: readonly SourceFile[]): string[] {
  const { place, error, stopped, notes } = result;
  const remark = (at: Place, text: string, hint?: string): string =>
    [
      `${at.file}:${at.line}:${at.column}: ${text}`,
      ...excerptAt(at, sources),
      ...(hint ? [`  hint: ${hint}`] : []),
    ].join('\n');
  return [
    ...(error ? [remark(error.place, [error.type, error.message].filter(Boolean).join(': '), error.hint)] : []),
    ...(stopped ? [remark(place, `stopped: ${whyStopped(stopped, withCommas(stepsOf(result)))}`)] : []),
    ...notes.map((note) => remark(note.place, `note: ${note.text}`)),
  ];
}

function stepsOf({ firstStep, lastStep }: FormResult): number {
  return lastStep - firstStep + 1;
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
