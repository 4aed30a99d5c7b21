import { Fault } from '../../../values/errors';

/** The error for arguments that fit none of a Java method's overloads. */
export function noMatchingMethod(name: string, argCount: number, className?: string): Fault {
  const owner = className === undefined ? '' : ` for class ${className}`;
  return new Fault('argument', `No matching method ${name} found taking ${argCount} args${owner}`);
}

export function noMatchingConstructor(className: string): Fault {
  return new Fault('argument', `No matching ctor found for class ${className}`);
}
