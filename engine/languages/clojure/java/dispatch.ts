import type { Native } from '../../../machine/callable';
import type { Form } from '../../../machine/forms';
import { currentMachine } from '../../../machine/machine';
import { native, type NativeSpec } from '../../../machine/natives';
import type { Outcome } from '../../../machine/outcome';
import { Fault, unsupported } from '../../../values/errors';
import type { Value } from '../../../values/value';
import { nearestName, suggestion } from '../../nearest-name';
import type { Bundle } from '../bundle';
import type { Scope } from '../expander/scope';
import { world } from '../namespaces/world';
import { callTypeStatic } from '../types/record';
import { UserClass } from '../types/user-class';
import { classOf, OBJECT, type JavaClass } from './classes';
import { newThrowable, THROWABLE } from './throwables';
import { userField, userMethod } from './user-methods';

/** What all bundles together give one class. A member that several give has an overload for each. */
interface Members {
  readonly constructors: Native[];
  readonly statics: Map<string, Native[]>;
  readonly methods: Map<string, Native[]>;
  readonly fields: Map<string, Value>;
  lacking?: readonly string[];
}

const gathered = new WeakMap<JavaClass, Members>();

function membersOf(type: JavaClass): Members {
  const members = gathered.get(type) ?? gather(type.name, [...world().bundles.values()].flat());
  gathered.set(type, members);
  return members;
}

function gather(className: string, bundles: readonly Bundle[]): Members {
  const members: Members = { constructors: [], statics: new Map(), methods: new Map(), fields: new Map() };
  const add = (overloads: Map<string, Native[]>, [name, spec]: [string, NativeSpec]): unknown =>
    overloads.set(name, [...(overloads.get(name) ?? []), native(name, spec)]);
  for (const table of bundles.flatMap(({ classes = [] }) => classes)) {
    if (!Object.hasOwn(table, className)) continue;
    const { construct: spec, statics = {}, methods = {}, fields = {} } = table[className];
    members.lacking ??= table[className].lacking;
    if (spec !== undefined) members.constructors.push(native(className, spec));
    for (const entry of Object.entries(statics)) add(members.statics, entry);
    for (const entry of Object.entries(methods)) add(members.methods, entry);
    for (const [name, value] of Object.entries(fields)) members.fields.set(name, value);
  }
  return members;
}

const inherited = new WeakMap<JavaClass, Map<string, Native[]>>();

/** The overloads of each method that a class has or inherits, the nearest first. */
function inheritedMethodsOf(type: JavaClass): ReadonlyMap<string, Native[]> {
  const known = inherited.get(type);
  if (known !== undefined) return known;
  const methods = new Map<string, Native[]>();
  for (const owner of new Set([...type.lineage, OBJECT])) {
    for (const [name, overloads] of membersOf(owner).methods)
      methods.set(name, [...(methods.get(name) ?? []), ...overloads]);
  }
  inherited.set(type, methods);
  return methods;
}

function overloadFor(overloads: readonly Native[] | undefined, { length }: Value[]): Native | undefined {
  return overloads?.find(({ minArgs, maxArgs }) => length >= minArgs && length <= maxArgs);
}

export function construct(type: JavaClass, args: Value[]): Outcome {
  if (type instanceof UserClass) return type.construct(args);
  if (type.lineage.has(THROWABLE)) return newThrowable(type, args);
  const { constructors } = membersOf(type);
  if (constructors.length === 0) throw unsupported(`making a ${type.name}`);
  const chosen = overloadFor(constructors, args);
  if (chosen === undefined) throw new Fault('syntax', `No matching ctor found for class ${type.name}`);
  return chosen.run(args);
}

export function fieldOf(type: JavaClass, name: string): Value | undefined {
  return membersOf(type).fields.get(name);
}

/** The code for `Class/name` where the class is not known to have such a field. */
export function readStatic(type: JavaClass, name: string, scope: Scope): Form {
  if (!membersOf(type).statics.has(name)) return scope.callNative(name, () => callStatic(type, name, []), []);
  const hint = `A Java method is not a function. Wrap it in one: #(${type.simpleName}/${name} %).`;
  throw scope.error(`Unable to find static field: ${name} in class ${type.name}`, hint);
}

export function callStatic(type: JavaClass, name: string, args: Value[]): Outcome {
  if (type instanceof UserClass) return callTypeStatic(type, name, args);
  const { statics, fields } = membersOf(type);
  const chosen = overloadFor(statics.get(name), args);
  if (chosen !== undefined) return chosen.run(args);
  if (args.length === 0 && fields.has(name)) return fields.get(name) as Value;
  if (statics.has(name))
    throw new Fault('syntax', `No matching method ${name} found taking ${args.length} args for class ${type.name}`);
  throw unknownMember(`${type.name}/${name}`, name, [...statics.keys(), ...fields.keys()]);
}

/** Calls a method or reads a field. The receiver is the first of `args`. */
export function callMethod(name: string, args: Value[]): Outcome {
  const [receiver] = args;
  const type = classOf(receiver);
  if (type === null) throw new Fault('null', '', { hint: `.${name} was called on nil.` });
  const method = userMethod(receiver, name);
  if (method !== undefined) return currentMachine().tailCall(method, args);
  const member = name[0] === '-' ? name.slice(1) : name;
  const field = args.length === 1 ? userField(receiver, member) : undefined;
  if (field !== undefined) return field;
  const methods = inheritedMethodsOf(type);
  const chosen = overloadFor(methods.get(member), args);
  if (chosen !== undefined) return chosen.run(args);
  const known = [...methods.keys()];
  // A method that some other class has is known to be a mistake. Any other may be one that Unfoldo lacks.
  if (!world().classes.has(type.name) && (membersOf(type).lacking?.includes(name) ?? !isMethodOfAnyClass(name))) {
    throw unknownMember(`the method .${name} of ${type.name}`, name, known);
  }
  const what = args.length === 1 ? `field found: ${name}` : `method ${name} found taking ${args.length - 1} args`;
  throw new Fault('argument', `No matching ${what} for class ${type.name}`, suggestion(nearestName(name, known)));
}

function isMethodOfAnyClass(name: string): boolean {
  const tables = [...world().bundles.values()].flat().flatMap(({ classes = [] }) => classes);
  return tables.some((table) => Object.values(table).some(({ methods = {} }) => Object.hasOwn(methods, name)));
}

function unknownMember(what: string, name: string, known: string[]): Fault {
  return new Fault('unsupported', unsupported(what).message, suggestion(nearestName(name, known)));
}
