import type { KnownName } from '../../engine/languages/language';

const DEFINITION = new RegExp(
  [
    /^(?<comment>(?:;.*\n){0,5})/,
    /\((?:[\w.-]+\/)?def[\w-]*\s+(?:\^\S+\s+)*/,
    // Scheme writes the parameters beside the name, and Clojure after it and its docstring.
    /(?:\((?<call>[^()]+)\)|(?<name>[^\s()[\]]+)(?:\s+"(?<doc>(?:\\[^]|[^"\\])*)"(?!\s*\)))?(?:\s+\[(?<parameters>.*?)\])?)/,
  ]
    .map(({ source }) => source)
    .join(''),
  'gm',
);

/** What a program defines at its top level, each with its docstring or else the comment above it. It need not run. */
export function definitionsIn(source: string): KnownName[] {
  return Array.from(source.matchAll(DEFINITION), ({ 0: text, groups = {} }) => {
    const { comment, call, name = call.split(/\s/)[0], doc, parameters } = groups;
    const takesParameters = parameters !== undefined && !/^\(def(once)?\s/m.test(text);
    const head = call ?? (takesParameters ? `${name} ${parameters}`.trim() : undefined);
    const meaning = (doc ?? comment.replace(/^;+/gm, '')).replace(/\s+/g, ' ').trim();
    return { name, usage: head === undefined ? name : `(${head})`, meaning: meaning || undefined };
  });
}
