/** The syntax of `cl-format`'s templates. */
import { Char } from '../../../../values/char';
import { unsupported } from '../../../../values/errors';
import { javaError } from '../../java/exceptions';

/** `v` takes the next argument, and `#` counts those that are left. */
export type Parameter = number | Char | 'v' | '#' | null;

export interface Directive {
  /** In lower case. */
  readonly letter: string;
  readonly parameters: readonly Parameter[];
  readonly colon: boolean;
  readonly at: boolean;
  /** What a bracketing directive encloses, split at each `~;`. */
  readonly clauses: Part[][];
  /** Whether the last clause follows `~:;`. */
  hasDefault: boolean;
  /** Whether it ends in `~:}`. */
  runsOnce: boolean;
}

export type Part = string | Directive;

const PARAMETER = /[-+]?\d+|'.|[vV#]/.source;
const SYNTAX = new RegExp(`~((?:${PARAMETER})?(?:,(?:${PARAMETER})?)*)([:@]*)(\\n[ \\t]*|.?)|[^~]+`, 'gs');
const CLOSERS = new Map(Object.entries({ '{': '}', '[': ']', '(': ')' }));
const MAX_NESTING = 100;

export function formatError(message: string): unknown {
  return javaError('RuntimeException', message);
}

function parseParameters(text: string): Parameter[] {
  return [...`${text},`.matchAll(/('.|[^,]*),/gs)].map(([, written]) => {
    if (written.startsWith("'")) return Char.of(written.charCodeAt(1));
    if (written === '#' || written === '') return written || null;
    return /v/i.test(written) ? 'v' : Number(written);
  });
}

export function parseTemplate(template: string): Part[] {
  const top: Part[] = [];
  const open: Directive[] = [];
  for (const [text, parameters, flags, sign] of template.matchAll(SYNTAX)) {
    const outer = open.at(-1);
    const parts = outer?.clauses.at(-1) ?? top;
    const [colon, at] = [':', '@'].map((flag) => flags?.includes(flag));
    if (sign === undefined) parts.push(text);
    else if (sign === '') throw formatError('Format string ended in the middle of a directive');
    else if (sign.startsWith('\n')) parts.push((at ? '\n' : '') + (colon ? sign.slice(1) : ''));
    else if (sign === ';' && outer !== undefined) Object.assign(outer, { hasDefault: colon }).clauses.push([]);
    else if (outer !== undefined && sign === CLOSERS.get(outer.letter))
      Object.assign(open.pop() ?? {}, { runsOnce: colon });
    else {
      const directive: Directive = {
        letter: sign.toLowerCase(),
        parameters: parseParameters(parameters),
        colon,
        at,
        clauses: [[]],
        hasDefault: false,
        runsOnce: false,
      };
      parts.push(directive);
      if (CLOSERS.has(sign) && open.push(directive) > MAX_NESTING) throw unsupported('directives nested so deeply');
    }
  }
  if (open.length > 0) throw formatError('No closing bracket found.');
  return top;
}
