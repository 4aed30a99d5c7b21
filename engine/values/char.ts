import { castFault } from './describe';
import { Datum, type Value } from './value';

/** A character. There is one for each code, so `===` compares them. */
export class Char extends Datum {
  private static readonly interned = new Map<number, Char>();
  readonly text: string;

  private constructor(readonly code: number) {
    super();
    this.text = String.fromCodePoint(code);
  }

  static of(code: number): Char {
    let char = Char.interned.get(code);
    if (char === undefined) Char.interned.set(code, (char = new Char(code)));
    return char;
  }

  override hash(): number {
    return this.code;
  }

  compareTo(other: Value): number {
    if (other instanceof Char) return this.code - other.code;
    throw castFault(other, 'java.lang.Character');
  }
}
