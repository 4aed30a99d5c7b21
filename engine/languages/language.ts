import type { Limits } from '../machine/budget';
import type { Machine } from '../machine/machine';
import type { FormError } from '../trace/form-result';
import type { Inspector } from '../trace/shape';
import type { Site, SiteTable, SourceFile } from '../trace/site';
import type { Value } from '../values/value';

export interface Setup {
  readonly program: SourceFile;
  /** Other files that the program may load. */
  readonly files: readonly SourceFile[];
  readonly sites: SiteTable;
  readonly limits: Limits;
  /** The logic library that the user chose, if any. */
  readonly search?: string;
  /** A library whose search order to use in place of the program's own. */
  readonly order?: string;
}

export interface KnownName {
  readonly name: string;
  /** The name with its parameters. */
  readonly usage: string;
  readonly meaning?: string;
}

/** A program in its language's REPL. Nothing of it is shared with another run. */
export interface Runtime {
  readonly machine: Machine;
  readonly inspect: Inspector;
  /** The logic library in use, where the language has several. */
  readonly search?: string;
  /** Reads the next form, after the one before it has run. Unreadable text is a form whose `evaluate` raises. */
  nextForm(): TopLevelForm | null;
  /** The global names that the program can use now, for the editor to complete and explain. */
  names?(): readonly KnownName[];
  describeError(error: Value): Pick<FormError, 'type' | 'message' | 'hint'>;
}

export interface TopLevelForm {
  readonly site: Site;
  /** Expands and evaluates the form. This and `print` are native code, under the rules of `Host`. */
  evaluate(): Value;
  /** The value as the REPL prints it, or null if it prints nothing. */
  print(value: Value): string | null;
  /** Called once the form has ended in any way: undoes what a stop left half done, and reports what else it knows. */
  finish(): { readonly partial?: string; readonly extras?: Readonly<Record<string, string>> };
}

export type Language = (setup: Setup) => Runtime;
