import { evaluate } from '../../../machine/compile';
import { Global } from '../../../machine/global';
import { currentMachine } from '../../../machine/machine';
import { native } from '../../../machine/natives';
import type { Site } from '../../../trace/site';
import { host } from '../../../values/host';
import type { Value } from '../../../values/value';
import { unboundName } from '../advice';
import { isPrivateName, Sym } from '../data/symbol';
import type { Name } from '../syntax/identifier';
import { Reader } from '../syntax/reader';
import { world } from '../world';
import { expandTopLevel } from './body';
import { namesIn, sourceEntries, type Library, type SourceEntry } from './library';
import { Scope, type Meaning } from './scope';

export class TopVariable extends Global {
  constructor(
    readonly name: string,
    readonly home: Namespace,
    /** Gives it its value, if a library defines it. */
    private readonly load?: () => void,
  ) {
    super();
  }

  /** Whether anything has defined it. */
  get isDefined(): boolean {
    return this.value !== undefined || this.load !== undefined;
  }

  resolve(site: Site): Value {
    this.load?.();
    if (this.value === undefined) throw unboundName(this.name, site);
    return this.value;
  }
}

/** A top level: the program's, that of the built-in names, or a module's. */
export class Namespace extends Scope {
  /** The built-in names that the program's procedures use. They keep them, whatever it defines later. */
  readonly borrowed = new Set<Name>();
  private readonly imports: Namespace[] = [];

  constructor(
    parent: Namespace | null,
    private readonly libraries: Library[] = [],
  ) {
    super(parent);
  }

  override own(name: Name): Meaning | undefined {
    const known = this.meanings.get(name);
    if (known !== undefined || !(name instanceof Sym)) return known;
    return this.fromImports(name) ?? this.fromLibraries(name);
  }

  /** Makes a library's definitions this top level's own, as loading a file does. Redefining one affects the rest. */
  include(library: Library): void {
    this.forget(library);
    this.libraries.push(library);
  }

  /** Makes the names of a module visible here. The module's code sees its own libraries and the built-in names. */
  import(...libraries: Library[]): void {
    for (const library of libraries) this.forget(library);
    this.imports.unshift(new Namespace(world().builtins, libraries));
  }

  /** The variable that defining `name` here sets. */
  variableFor(name: Name, text: string): TopVariable {
    const known = this.meanings.get(name) ?? (name instanceof Sym ? this.fromLibraries(name) : undefined);
    if (known instanceof TopVariable) return known;
    const variable = new TopVariable(text, this);
    this.bind(name, variable);
    return variable;
  }

  /** The names that a program can use here, its own first. */
  names(): string[] {
    const bound = [...this.meanings].flatMap(([name, meaning]) =>
      name instanceof Sym && (!(meaning instanceof TopVariable) || meaning.isDefined) ? [name.name] : [],
    );
    const others = [...this.imports, ...(this.parent instanceof Namespace ? [this.parent] : [])];
    const names = [...bound, ...this.libraries.flatMap(namesIn), ...others.flatMap((other) => other.names())];
    return names.filter((name) => !isPrivateName(name));
  }

  private forget(library: Library): void {
    if (this.meanings.size > 0) for (const name of namesIn(library)) this.meanings.delete(Sym.of(name));
  }

  private fromImports(symbol: Sym): Meaning | undefined {
    for (const module of this.imports) {
      const meaning = module.own(symbol);
      if (meaning !== undefined) return meaning;
    }
    return undefined;
  }

  private fromLibraries(symbol: Sym): Meaning | undefined {
    if (symbol !== Sym.inLibrary(symbol.name)) return undefined;
    for (const library of this.libraries.toReversed()) {
      const meaning = this.fromLibrary(library, symbol);
      if (meaning === undefined) continue;
      this.bind(symbol, meaning);
      return meaning;
    }
    return undefined;
  }

  private fromLibrary(library: Library, symbol: Sym): Meaning | undefined {
    const { name } = symbol;
    const { keywords = {}, natives = {}, values = {} } = library;
    if (Object.hasOwn(keywords, name)) return keywords[name];
    if (Object.hasOwn(natives, name)) return this.preset(name, native(name, natives[name]));
    if (Object.hasOwn(values, name)) return this.preset(name, values[name]());
    const entry = sourceEntries(library).get(name);
    if (entry === undefined) return undefined;
    if (!entry.isSyntax) return new TopVariable(name, this, () => this.run(entry));
    this.run(entry);
    return this.meanings.get(symbol);
  }

  private preset(name: string, value: Value): TopVariable {
    const variable = new TopVariable(name, this);
    variable.value = value;
    return variable;
  }

  private run({ file, offset }: SourceEntry): void {
    const { setup, flavor } = world();
    const siteAt = (from: number, to: number): Site => setup.sites.add(file, from, to, 'library');
    const reading = new Reader(file, { lexicon: flavor.lexicon, siteAt, isLibrary: true }, offset).next();
    if (reading === null) return;
    if ('fault' in reading) throw reading.fault;
    host.quietly(() => evaluate(currentMachine(), expandTopLevel(reading.code, this, reading.site)));
  }
}

/** The value of a built-in variable, which may be a private one. */
export function builtin(name: string): Value {
  const variable = world().builtins.variableFor(Sym.inLibrary(name), name);
  return variable.value ?? variable.resolve(host.site);
}
