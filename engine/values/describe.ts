import { Fault } from './errors';
import type { Value } from './value';

/** How the messages of errors speak of a value. */
interface Describer {
  /** The name of its Java class. */
  className(value: Value): string;
  /** Its Java `toString`. */
  text(value: Value): string;
}

/** Classes and printing belong to the language, which installs its own. */
export let describer: Describer = { className: () => 'java.lang.Object', text: String };

export function installDescriber(installed: Describer): void {
  describer = installed;
}

export function simpleClassName(value: Value): string {
  return describer.className(value).replace(/.*\./, '');
}

function moduleOf(className: string): string {
  return className.startsWith('java.') ? "module java.base of loader 'bootstrap'" : "unnamed module of loader 'app'";
}

/** The JVM's error for using `value` where an instance of the class `wanted` is needed. */
export function castFault(value: Value, wanted: string): Fault {
  if (value === null)
    return new Fault('null', '', { hint: `This needs a ${wanted.replace(/.*\./, '')}, and got nil.` });
  const found = describer.className(value);
  const whereabouts =
    moduleOf(found) === moduleOf(wanted)
      ? `${found} and ${wanted} are in ${moduleOf(found)}`
      : `${found} is in ${moduleOf(found)}; ${wanted} is in ${moduleOf(wanted)}`;
  return new Fault('type', `class ${found} cannot be cast to class ${wanted} (${whereabouts})`);
}
