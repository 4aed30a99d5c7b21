import { Native, type Callable, type Closure } from '../../../machine/callable';
import { currentMachine } from '../../../machine/machine';
import type { Outcome } from '../../../machine/outcome';
import type { Value } from '../../../values/value';
import { wrongArity } from '../../scheme/advice';
import { Applicable } from '../../scheme/data/applicable';
import { Unique } from '../../scheme/data/constants';
import { asItems, failure } from '../../scheme/library/checks';
import { brief } from '../../scheme/showing/printer';
import { world } from '../../scheme/world';
import type { KeywordValue } from './atoms';

/** Stands in for a keyword argument that was not given. */
export const ABSENT = new Unique('default');

export type KeywordArguments = ReadonlyMap<KeywordValue, Value>;

export interface KeywordSignature {
  readonly keywords: readonly KeywordValue[];
  readonly required: readonly KeywordValue[];
  readonly minArgs: number;
  readonly maxArgs: number;
}

export class KeywordProcedure extends Applicable {
  readonly callable: Callable;

  /** `full` takes the keyword arguments first. `plain` takes none, and exists if none is required. */
  constructor(
    private readonly signature: KeywordSignature,
    private readonly full: Closure,
    plain?: Closure,
  ) {
    super();
    const { minArgs, maxArgs } = signature;
    this.callable = plain ?? new Native(full.name, minArgs, maxArgs, (args) => this.call(new Map(), args), true);
  }

  call(given: KeywordArguments, args: readonly Value[]): Outcome {
    const { keywords, required, minArgs, maxArgs } = this.signature;
    const stray = [...given.keys()].find((keyword) => !keywords.includes(keyword));
    if (stray) throw this.mistake('procedure does not expect an argument with given keyword', 'given', stray);
    const lacking = required.find((keyword) => !given.has(keyword));
    if (lacking) throw this.mistake('required keyword argument not supplied', 'required', lacking);
    if (args.length < minArgs || args.length > maxArgs) throw wrongArity(this.callable, args.length);
    return currentMachine().tailCall(this.full, [...keywords.map((keyword) => given.get(keyword) ?? ABSENT), ...args]);
  }

  private mistake(message: string, role: string, { name }: KeywordValue): unknown {
    return failure(
      `${message}\n  procedure: ${this.full.name || 'unknown'}\n  ${role} keyword: #:${name}`,
      'application',
    );
  }
}

/** Ends a native in a call with keyword arguments. */
export function callWithKeywords(callee: Value, given: KeywordArguments, args: readonly Value[]): Outcome {
  if (callee instanceof KeywordProcedure) return callee.call(given, args);
  if (callee instanceof Native && callee.name === 'apply' && args.length > 1) {
    return callWithKeywords(args[0], given, [...args.slice(1, -1), ...asItems(args[args.length - 1], 'apply')]);
  }
  if (given.size === 0 || !world().isProcedure(callee)) return currentMachine().tailCall(callee, [...args]);
  throw failure(`procedure does not accept keyword arguments\n  procedure: ${brief(callee)}`, 'application');
}
