import type { FormError } from '../trace/form-result';
import { sourceAt, type Site } from '../trace/site';
import { landmarksIn } from './landmarks';

const TYPOGRAPHIC = /[“”„‘’]/;

/** Explains the error of a form that has typographic quotes in its code, and offers to mend all of its file. */
export function adviceOnQuotes(form: Site): Pick<FormError, 'hint' | 'offer'> | undefined {
  if (!TYPOGRAPHIC.test(sourceAt(form))) return undefined;
  const { text } = form.file;
  const offsets = typographicQuotesIn(text);
  const inForm = new Set(offsets.filter((offset) => offset >= form.from && offset < form.to).map((at) => text[at]));
  if (inForm.size === 0) return undefined;

  const from = offsets[0];
  const mended = offsets
    .map((at, index) => straightened(text[at]) + text.slice(at + 1, offsets[index + 1] ?? 0))
    .join('');
  return {
    hint: `This form has typographic quotes (${[...inForm].join(' ')}), as word processors write them. Code needs the straight ones: " and '.`,
    offer: { kind: 'edit', label: 'Straighten the quotes', from, to: from + mended.length, text: mended },
  };
}

function typographicQuotesIn(text: string): number[] {
  const offsets: number[] = [];
  for (const { kind, from, to } of landmarksIn(text)) {
    if (kind === 'curly') offsets.push(from);
    if (kind === 'curly' && to - from > 1 && /[“”]/.test(text[to - 1])) offsets.push(to - 1);
    // A string that never ends may have been closed with a curly quote.
    const isUnclosed = kind === 'literal' && text[from] === '"' && to === text.length && !text.endsWith('"');
    if (isUnclosed && text.includes('”', from)) offsets.push(text.indexOf('”', from));
  }
  return offsets;
}

function straightened(quote: string): string {
  return quote === '‘' || quote === '’' ? "'" : '"';
}
