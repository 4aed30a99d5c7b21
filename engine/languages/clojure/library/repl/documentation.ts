import core from './core.txt?raw';
import libraries from './libraries.txt?raw';

export interface Description {
  /** `special` for a special form. */
  readonly ns: string;
  readonly name: string;
  /** The parameter vectors, or for a special form how it is written. Empty for a plain value. */
  readonly usage: string;
  readonly text: string;
}

/** A line is `# namespace`, or `names | usage | text`. */
function parse(table: string): Description[] {
  return table.split(/^# /m).flatMap((section) => {
    const [ns, ...lines] = section.trim().split('\n');
    return lines.flatMap((line) => {
      const [names, usage, text] = line.split('|').map((field) => field.trim());
      return names.split(', ').map((name) => ({ ns, name, usage, text }));
    });
  });
}

let parsed: ReadonlyMap<string, Description> | undefined;

/** What the bundled names mean, by `namespace/name`. */
export function descriptions(): ReadonlyMap<string, Description> {
  return (parsed ??= new Map(parse(core + libraries).map((entry) => [`${entry.ns}/${entry.name}`, entry])));
}
