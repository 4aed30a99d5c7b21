import type { LogicVariable } from '../../../../logic/variable';
import type { AtomShape } from '../../../../trace/shape';
import { Datum, type Value } from '../../../../values/value';
import { defineKind } from '../../java/kinds';
import { labelOf } from './variables';

/** A name of nominal logic. It equals only itself. */
export class Nom extends Datum {
  constructor(readonly variable: LogicVariable) {
    super();
  }

  override equals(other: Value): boolean {
    return other instanceof Nom && other.variable === this.variable;
  }

  override hash(): number {
    return this.variable.hash();
  }

  shape(): AtomShape {
    return { kind: 'atom', role: 'symbol', text: `‹${this.variable.name}›` };
  }
}

const nomText = ({ variable }: Nom): string => `<nom:${labelOf(variable)}>`;

defineKind(Nom, { className: 'clojure.core.logic.nominal.Nom', text: nomText, print: (nom) => [nomText(nom)] });
