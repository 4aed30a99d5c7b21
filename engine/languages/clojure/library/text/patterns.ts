import { optional, type NativeSpec, type NativeTable } from '../../../../machine/natives';
import { Fault } from '../../../../values/errors';
import { Foreign } from '../../../../values/foreign';
import { host } from '../../../../values/host';
import { Pattern, type Match } from '../../../../values/regex/pattern';
import { cons, lazySeq, type Seq } from '../../../../values/sequences';
import type { Value } from '../../../../values/value';
import { cast } from '../../java/exceptions';
import { defineKind } from '../../java/kinds';
import type { JavaMembers } from '../../java/members';
import { arrayOf } from '../arrays/java-array';
import { intOf } from '../numbers/coercions';
import { asCharSequence, asString } from './arguments';
import {
  asPattern,
  groupIndex,
  groupsOf,
  matchWhole,
  patternOf,
  quoteReplacement,
  replaceMatches,
  split,
} from './matching';

const FLAGS = [
  { name: 'UNIX_LINES', bit: 1, letter: 'd' },
  { name: 'CASE_INSENSITIVE', bit: 2, letter: 'i' },
  { name: 'COMMENTS', bit: 4, letter: 'x' },
  { name: 'MULTILINE', bit: 8, letter: 'm' },
  { name: 'DOTALL', bit: 32, letter: 's' },
  { name: 'UNICODE_CASE', bit: 64, letter: 'u' },
  { name: 'UNICODE_CHARACTER_CLASS', bit: 256, letter: 'U' },
];

class Matcher extends Foreign {
  /** The latest attempt's match, and the latest that succeeded, after which `find` goes on. */
  private current: Match | null = null;
  private previous: Match | null = null;

  constructor(
    readonly pattern: Pattern,
    readonly text: string,
  ) {
    super();
  }

  get match(): Match {
    if (this.current === null) throw new Fault('state', 'No match found');
    return this.current;
  }

  findNext(): Match | null {
    return this.keep(this.previous === null ? this.pattern.find(this.text) : this.previous.next());
  }

  keep(match: Match | null): Match | null {
    host.change(this, groupsOf(this.current), groupsOf(match), () => {
      this.current = match;
      this.previous = match ?? this.previous;
    });
    return match;
  }

  reset(): Matcher {
    this.keep(null);
    this.previous = null;
    return this;
  }

  send(method: string, [index, notFound]: Value[]): Value | undefined {
    if (method !== 'nth') return undefined;
    const isAbsent = intOf(index) < 0 || intOf(index) > this.pattern.groupCount;
    return isAbsent && notFound !== undefined ? notFound : this.match.group(groupIndex(this.pattern, intOf(index)));
  }

  isInstanceOf(): boolean {
    return false;
  }

  describe(): string {
    const state = `region=0,${this.text.length} lastmatch=${this.current?.matched ?? ''}`;
    return `java.util.regex.Matcher[pattern=${this.pattern.source} ${state}]`;
  }
}

defineKind(Matcher, { className: 'java.util.regex.Matcher', text: (matcher) => matcher.describe() });

function asMatcher(value: Value): Matcher {
  return cast(value, Matcher, 'java.util.regex.Matcher');
}

function newMatcher(pattern: Value, text: Value): Matcher {
  return new Matcher(asPattern(pattern), asCharSequence(text));
}

/** The first match is found at once, and each later one on demand. */
function matchesFrom(match: Match | null): Seq | null {
  return (
    match &&
    cons(
      groupsOf(match),
      lazySeq(() => matchesFrom(match.next())),
    )
  );
}

function attempting(attempt: (pattern: Pattern, text: string) => Match | null): NativeSpec {
  return (value) => {
    const matcher = asMatcher(value);
    return matcher.keep(attempt(matcher.pattern, matcher.text)) !== null;
  };
}

function ofGroup(part: 'group' | 'start' | 'end'): NativeSpec {
  return optional(1, (value, group?) => {
    const { match, pattern } = asMatcher(value);
    return match[part](groupIndex(pattern, typeof group === 'string' ? group : intOf(group ?? 0)));
  });
}

function replacing(limit: number): NativeSpec {
  return (matcher, template) =>
    replaceMatches(asMatcher(matcher).text, asMatcher(matcher).pattern, asString(template), limit);
}

export const PATTERN_FUNCTIONS: NativeTable = {
  're-pattern': (source) => (source instanceof Pattern ? source : patternOf(source)),
  're-matcher': newMatcher,
  're-groups': (matcher) => groupsOf(asMatcher(matcher).match),
  're-matches': (pattern, text) => groupsOf(matchWhole(asPattern(pattern), asCharSequence(text))),
  're-seq': (pattern, text) => matchesFrom(asPattern(pattern).find(asCharSequence(text))),
  're-find': optional(1, (first, text?) =>
    groupsOf(text === undefined ? asMatcher(first).findNext() : asPattern(first).find(asCharSequence(text))),
  ),
};

export const PATTERN_CLASSES: JavaMembers = {
  'java.util.regex.Pattern': {
    fields: Object.fromEntries(FLAGS.map(({ name, bit }) => [name, bit])),
    statics: {
      compile: optional(1, (source, bits?) =>
        patternOf(source, FLAGS.map(({ bit, letter }) => (intOf(bits ?? 0) & bit ? letter : '')).join('')),
      ),
      matches: (source, text) => matchWhole(patternOf(source), asCharSequence(text)) !== null,
      quote: (text) => `\\Q${asString(text).replaceAll('\\E', '\\E\\\\E\\Q')}\\E`,
    },
    methods: {
      pattern: (pattern) => asPattern(pattern).source,
      matcher: newMatcher,
      split: optional(2, (pattern, text, limit?) =>
        arrayOf('java.lang.String', split(asCharSequence(text), asPattern(pattern), intOf(limit ?? 0))),
      ),
    },
  },
  'java.util.regex.Matcher': {
    statics: { quoteReplacement: (text) => quoteReplacement(asString(text)) },
    methods: {
      find: optional(1, (value, from?) => {
        const matcher = asMatcher(value);
        if (from === undefined) return matcher.findNext() !== null;
        if (intOf(from) < 0 || intOf(from) > matcher.text.length) throw new Fault('index', 'Illegal start index');
        return matcher.keep(matcher.pattern.find(matcher.text, { from: intOf(from) })) !== null;
      }),
      matches: attempting(matchWhole),
      lookingAt: attempting((pattern, text) => pattern.find(text, { from: 0, anchor: 'start' })),
      group: ofGroup('group'),
      start: ofGroup('start'),
      end: ofGroup('end'),
      groupCount: (matcher) => asMatcher(matcher).pattern.groupCount,
      pattern: (matcher) => asMatcher(matcher).pattern,
      reset: (matcher) => asMatcher(matcher).reset(),
      replaceAll: replacing(Infinity),
      replaceFirst: replacing(1),
    },
  },
};
