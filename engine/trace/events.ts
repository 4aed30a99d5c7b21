/** An event's number. Steps count from 1 through the whole program; 0 means "none". */
export type Step = number;

/**
 * What an event points at: a program's value, a string, or an array of references. It is opaque to readers, who
 * ask the trace for its shape.
 */
export type Ref = unknown;

/**
 * Every event has a site, a `parent` (the event that it happens inside), a `cause`, an `index` and three references.
 * Each kind's comment gives its references in order: subject, detail, result. Snapshots store these numbers, so a
 * kind keeps its number for good.
 */
export const Kind = {
  /** A top-level form starts. */
  Form: 1,
  /** It ends. Subject: its value, if it has one. */
  FormEnd: 2,

  /** A function is entered: callee, arguments, and the result once it has returned. Ends at its Return. */
  Call: 10,
  /** The same, in place of the call that is its cause. */
  TailCall: 11,
  /** A call during which nothing else happened, so it has no Return: callee, arguments, result. */
  Primitive: 12,
  /** The call that is its cause returns. Subject: the value. */
  Return: 13,
  /** A local gets its value: name, value. */
  Local: 14,
  /** A test decides a branch. Subject: the test's value. Index: 1 if it counted as true. */
  Branch: 15,
  /** A loop goes round: names, values. */
  Recur: 16,
  /** Subject: the error. Parent: the innermost call. */
  Throw: 17,
  /** Subject: the error. Cause: the Throw. */
  Catch: 18,
  /** A global or a mutable value changes: the thing, its new content, its old content. */
  Change: 19,
  /** Subject: the text. */
  Output: 20,
  /** A macro call is replaced: macro's name, form before, form after. Index: an `Expander`. */
  Expand: 21,
  /**
   * A lazy cell starts to compute. Subject: the cell. Index: the id of the site that asks. Ends at its Realized. In the
   * gap before a later window, the detail is the first cell of its sequence.
   */
  Realize: 22,
  /** The cell of its cause has its content: cell, content. */
  Realized: 23,
  /** One round of a native loop. */
  Tick: 24,
  /** The Expand before it went by a pattern: the pattern, and what it took, as name, code, name, code… */
  Matched: 25,

  // In a search, `cause` is the event before on the same branch, `parent` is the enclosing goal's event, and `index`
  // is the goal's place in it.

  /** A search starts, with the references of a Conjunction. */
  Query: 40,
  /** A named relation is entered. Subject: the goal. */
  Relation: 41,
  /** A conjunction starts: the goal, the variables that it makes, its goals as far as they get built. */
  Conjunction: 42,
  /** A branch forks. Subject: the goal. */
  Choice: 43,
  /** Clause `index` of the parent Choice starts: the choice's goal, nothing, the clause's goals. */
  Clause: 44,
  /** Two terms unify: the goal, and the bindings made, as variable, term, variable, term… */
  Unify: 45,
  /** They do not: the goal, the bindings made before the clash, and [reason, left, right]. */
  Clash: 46,
  /** A goal holds without binding anything. Subject: the goal. */
  Succeed: 47,
  /** A goal fails for another reason than a clash. Subject: the goal. */
  Fail: 48,
  /** A branch stops before the goal that is its subject. Ends at its Resume. */
  Suspend: 49,
  /** A branch gets its turn. Subject: the goal that it waited at. */
  Resume: 50,
  /** Waiting branches get a turn and must sit it out. Cause: the step after which they began to idle. */
  Pass: 51,
  /** Answer `index`, from 1. Subject: the answer as the program gets it. */
  Answer: 52,
  /** A choice commits to the parent Clause, and drops the later ones. Subject: the choice's goal. */
  Commit: 53,
  /** The search of the parent Query has no branches left. */
  Exhausted: 54,

  // The subject of a constraint's event is the goal that imposed it, and so is its site, unless that is in a
  // library. Its result is the variable whose change woke the constraint, if one did. A goal may impose several: it is in the store for as long
  // as the branch has more Constrain than Discharge events for it.

  /** A constraint starts to wait. Detail: the variables that it waits on. */
  Constrain: 60,
  /** It is checked again. A constraint on domains, which wakes very often, leaves this out. */
  Wake: 61,
  /** It cannot be decided yet. Detail: the variables that it now waits on. */
  KeepWaiting: 62,
  /** It holds for good, and leaves the store. */
  Discharge: 63,
  /** It cannot hold, so the branch fails. Detail: a `Violation`, and then the terms that this names. */
  Violate: 64,
  /** It changes a domain. Detail: [variable, before, after], each domain as low, high, low, high… or empty for none. */
  Narrow: 65,
  /** It searches for an answer to the goal that is its detail. The events of that search have it as their parent. */
  Trial: 66,

  /** Facts are looked up: the goal, and [how many are to be tried, how many there are, the index's argument if any]. */
  Lookup: 70,
  /** A tabled relation is called: the table for such calls, the call, and "first" or "again". */
  TableCall: 71,
  /** A table gets a new answer: the table, the answer. */
  TableAnswer: 72,
  /** A table has this answer already, so the branch ends: the table, the answer. */
  TableRepeat: 73,
  /** A call has had all the answers so far, and waits for more. Subject: the table. */
  TableWait: 74,

  /** The simplifier starts on a goal: the goal, the names of its rules. */
  Simplify: 80,
  /** A rule applies: the goal before, [rule's name, [its sides], [part, its result], [variable, term…]], the goal after. */
  Rewrite: 81,
  /** A permutative rule matches, but would not make the term smaller. The references are those of a Rewrite. */
  Refused: 82,
  /** No rule applies any more: the goal, [the parts in which its sides differ]. Index: 1 if it is proved. */
  Simplified: 83,
} as const;

/** The numbers from Query up to this one are kept for the events of a search. */
const LAST_SEARCH_KIND = 79;

export function isCall(kind: Kind | 0): boolean {
  return kind === Kind.Call || kind === Kind.Primitive || kind === Kind.TailCall;
}

export function isSearchKind(kind: number): boolean {
  return kind >= Kind.Query && kind <= LAST_SEARCH_KIND;
}

export function isConstraintKind(kind: number): boolean {
  return kind >= Kind.Constrain && kind <= Kind.Trial;
}

export type Kind = (typeof Kind)[keyof typeof Kind];

/**
 * Why a constraint cannot hold, with the terms that follow it in the event. `equal`: two terms that must differ.
 * `outside`: a value, a domain. `emptied`: a variable, its domain. `repeated`: a value. `answered`, `false`: none.
 */
export type Violation = 'equal' | 'outside' | 'emptied' | 'repeated' | 'answered' | 'false';

/** What makes an Expand. `eval` takes code that the running program has built, which is both its forms. */
export const Expander = { LibraryMacro: 0, UsersMacro: 1, Eval: 2 } as const;
