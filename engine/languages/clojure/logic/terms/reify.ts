import type { State } from '../../../../logic/state';
import { substitute } from '../../../../logic/substitute';
import type { LogicVariable } from '../../../../logic/variable';
import { Sym } from '../../../../values/symbols';
import type { Value } from '../../../../values/value';
import { TERMS } from './terms';

/** The term with its bound variables replaced. */
export function resolved(state: State, term: Value): Value {
  const walked = state.walk(term);
  return TERMS.isCompound(walked) ? substitute(TERMS, state, walked) : walked;
}

/** Gives fresh variables the names that answers show: `_0`, `_1` and so on, in the order met. */
export class Reifier {
  constructor(
    readonly state: State,
    private readonly names = new Map<Value, Value>(),
  ) {}

  /** Whether it has met anything to name. */
  get hasNames(): boolean {
    return this.names.size > 0;
  }

  reify(term: Value): Value {
    const name = (variable: LogicVariable): Value => this.nameOf(variable, '_');
    const once = substitute(TERMS, this.state, term, name);
    // core.logic copies a term a second time to put the names in, which shows in how a list inside a pair prints.
    return this.hasNames ? resolved(this.state, once) : once;
  }

  private nameOf(unknown: Value, prefix: string): Value {
    const name = this.names.get(unknown) ?? new Sym(`${prefix}${this.names.size}`);
    this.names.set(unknown, name);
    return name;
  }
}
