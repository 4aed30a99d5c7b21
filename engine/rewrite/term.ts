import { Datum } from '../values/value';

/** A name applied to arguments. Terms are interned, so equal ones are identical. */
export class Term extends Datum {
  /** How many names it has. */
  readonly size: number;

  constructor(
    readonly id: number,
    readonly head: string,
    readonly args: readonly Term[],
  ) {
    super();
    this.size = args.reduce((sum, { size }) => sum + size, 1);
  }
}

export class Terms {
  private readonly interned = new Map<string, Term>();

  make(head: string, args: readonly Term[] = []): Term {
    const key = `${args.map(({ id }) => id).join()} ${head}`;
    const term = this.interned.get(key) ?? new Term(this.interned.size, head, args);
    this.interned.set(key, term);
    return term;
  }
}

/** The term order: the smaller term first; then by head, by the number of arguments, and by the first that differs. */
export function compareTerms(left: Term, right: Term): number {
  for (let [a, b] = [left, right]; a !== b;) {
    if (a.size !== b.size) return a.size - b.size;
    if (a.head !== b.head) return a.head < b.head ? -1 : 1;
    if (a.args.length !== b.args.length) return a.args.length - b.args.length;
    const others = b.args;
    const index = a.args.findIndex((arg, position) => arg !== others[position]);
    [a, b] = [a.args[index], others[index]];
  }
  return 0;
}

/** Every different term within `root`, each after its arguments. */
export function subtermsOf(root: Term): Term[] {
  const found = new Set([root]);
  for (const term of found) for (const arg of term.args) found.add(arg);
  // A term is interned after its arguments.
  return [...found].sort((a, b) => a.id - b.id);
}
