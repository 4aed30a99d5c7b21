import { host } from '../../../values/host';
import { Datum, type Value } from '../../../values/value';

const SURROGATE = /[\ud800-\udfff]/;
const BYTES_PER_CHAR = 2;

/** A string. It has an identity, can be changed in place, and counts in code points. */
export class Text extends Datum {
  /** Null when every character is one UTF-16 unit; undefined until that is known. */
  private wideChars: string[] | null | undefined = undefined;

  constructor(
    private content: string,
    readonly isLiteral = false,
  ) {
    super();
  }

  get value(): string {
    return this.content;
  }

  get length(): number {
    return (this.chars() ?? this.content).length;
  }

  codeAt(index: number): number {
    return (this.chars() ?? this.content)[index].codePointAt(0) as number;
  }

  slice(from: number, to?: number): string {
    return this.chars()?.slice(from, to).join('') ?? this.content.slice(from, to);
  }

  /** Puts `part` in place of the characters between two indexes. */
  overwrite(from: number, to: number, part: string): void {
    const after = textOf(this.slice(0, from) + part + this.slice(to));
    host.change(this, new Text(this.content), after, () => {
      this.content = after.content;
      this.wideChars = undefined;
    });
  }

  override equals(other: Value): boolean {
    return other instanceof Text && other.content === this.content;
  }

  override hash(): number {
    return hashOfName(this.content);
  }

  private chars(): string[] | null {
    if (this.wideChars === undefined) this.wideChars = SURROGATE.test(this.content) ? Array.from(this.content) : null;
    return this.wideChars;
  }
}

/** A new string, charged to the budget. */
export function textOf(content: string): Text {
  reserveChars(content.length);
  return new Text(content);
}

export function reserveChars(count: number): void {
  host.reserve(count * BYTES_PER_CHAR);
}

export function hashOfName(name: string): number {
  let hash = 0;
  for (let index = 0; index < name.length; index++) hash = (Math.imul(hash, 31) + name.charCodeAt(index)) | 0;
  return hash;
}
