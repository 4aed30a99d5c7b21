import { Fault, type Advice } from '../../values/errors';
import { Datum, type Value } from '../../values/value';

/** The ways in which code can be malformed that the real systems have words of their own for. */
export type Complaint = 'invalid' | 'duplicate' | 'definition-context' | 'no-expression' | 'misplaced' | 'imported';

/** What went wrong, in the words of neither Scheme nor Racket. `who` names the procedure that found it. */
export type Problem =
  | { readonly kind: 'read'; readonly message: string }
  | {
      readonly kind: 'syntax';
      readonly complaint: Complaint | { text: string };
      readonly form: Value;
      readonly part?: Value;
    }
  | { readonly kind: 'unbound' | 'uninitialized'; readonly name: string }
  | { readonly kind: 'not-procedure'; readonly value: Value }
  | {
      readonly kind: 'arity';
      readonly callee: Value;
      readonly name: string;
      readonly expected: string;
      readonly given: number;
    }
  | { readonly kind: 'value-count'; readonly expected: number; readonly given: number }
  /** `expected` is the predicate that the value fails, such as `pair?`. */
  | { readonly kind: 'type'; readonly who: string; readonly expected: string; readonly value: Value }
  | { readonly kind: 'index'; readonly who: string; readonly index: Value; readonly container: Value }
  | {
      readonly kind: 'range';
      readonly who: string;
      readonly from: Value;
      readonly to: Value;
      readonly container: Value;
    }
  | { readonly kind: 'lengths'; readonly who: string; readonly lists: readonly Value[] }
  | { readonly kind: 'zero'; readonly who: string }
  | { readonly kind: 'other'; readonly who: string; readonly message: string };

export class ProblemFault extends Fault {
  constructor(
    readonly problem: Problem,
    advice?: Advice,
  ) {
    super('argument', problem.kind, advice);
  }
}

/** Stands for what Unfoldo cannot do. No handler sees it, since the real system would have raised nothing. */
export class Refusal extends Datum {
  constructor(readonly message: string) {
    super();
  }
}
