import { host } from '../host';
import { Datum } from '../value';
import { compileTree, type Program } from './program';
import { Search, type Bounds } from './search';
import type { Tree } from './tree';

const MOVES_PER_STEP = 20_000;

export class Match {
  constructor(
    readonly pattern: Pattern,
    readonly text: string,
    private readonly edges: readonly number[],
  ) {}

  /** -1 for a group that took no part. */
  start(group = 0): number {
    return this.edges[2 * group];
  }

  end(group = 0): number {
    return this.edges[2 * group + 1];
  }

  get matched(): string {
    return this.text.slice(this.start(), this.end());
  }

  group(index: number): string | null {
    return this.start(index) < 0 ? null : this.text.slice(this.start(index), this.end(index));
  }

  /** The whole match, then each group. */
  groups(): (string | null)[] {
    return Array.from({ length: this.pattern.groupCount + 1 }, (_, index) => this.group(index));
  }

  /** The match after this one. After an empty match the search moves on by one, as Java's does. */
  next(): Match | null {
    const lastEnd = this.end();
    return this.pattern.find(this.text, { from: lastEnd === this.start() ? lastEnd + 1 : lastEnd, lastEnd });
  }
}

/** A compiled regular expression. Groups are numbered from 1. */
export class Pattern extends Datum {
  private readonly program: Program;

  constructor(
    readonly source: string,
    tree: Tree,
    readonly groupCount: number,
    readonly groupNames: ReadonlyMap<string, number> = new Map(),
  ) {
    super();
    this.program = compileTree(tree, groupCount);
  }

  /** A long search takes steps, and the machine may pause in it: the rules of `Host` apply to the caller. */
  find(text: string, bounds: Bounds = { from: 0 }): Match | null {
    if (bounds.from > text.length) return null;
    let search = new Search(this.program, text, bounds);
    if (search.advance(MOVES_PER_STEP)) search = host.loop(search, (state) => state.advance(MOVES_PER_STEP));
    return search.outcome === 'found' ? new Match(this, text, search.registers) : null;
  }

  /** The first `limit` matches. */
  findAll(text: string, limit = Infinity): Match[] {
    const matches: Match[] = [];
    for (let match = limit > 0 ? this.find(text) : null; match !== null; match = match.next()) {
      if (matches.push(match) === limit) break;
    }
    return matches;
  }
}
