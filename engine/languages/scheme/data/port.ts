import { host } from '../../../values/host';
import { Datum } from '../../../values/value';
import { reserveChars } from './text';

export class OutputPort extends Datum {
  /** What has been written, if it is a string port. */
  written = '';
  isAtLineStart = true;

  constructor(readonly isConsole: boolean) {
    super();
  }

  write(text: string): void {
    if (text === '') return;
    this.isAtLineStart = text.endsWith('\n');
    if (this.isConsole) return host.print(text);
    reserveChars(text.length);
    this.written += text;
  }
}

/** A port that reads from a string. */
export class InputPort extends Datum {
  offset = 0;

  constructor(readonly text: string) {
    super();
  }
}
