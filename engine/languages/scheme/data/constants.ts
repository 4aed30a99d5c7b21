import { Datum } from '../../../values/value';

/** A value that is one of a kind, and has nothing in it. */
export class Unique extends Datum {
  constructor(readonly name: string) {
    super();
  }
}

export const VOID = new Unique('void');
export const EOF = new Unique('eof');
