import { optional } from '../../../../machine/natives';
import { Char } from '../../../../values/char';
import { Foreign } from '../../../../values/foreign';
import { host } from '../../../../values/host';
import { seq } from '../../../../values/sequences';
import type { Value } from '../../../../values/value';
import { isInstance } from '../../java/classes';
import { cast } from '../../java/exceptions';
import { defineKind } from '../../java/kinds';
import type { ClassMembers, JavaMembers } from '../../java/members';
import { noMatchingConstructor } from '../../java/overloads';
import { JavaArray } from '../arrays/java-array';
import { intOf } from '../numbers/coercions';
import { asChar, asCharSequence, asString, chargeText, javaText, joinTexts } from './arguments';
import { codePointText } from './character';
import { indexOf, lastIndexOf, reverseText, substring, textIndexError } from './operations';

const CHECKED_LENGTH_STRIDE = 2 ** 16;

/** A StringBuilder or a StringBuffer. */
export class StringBuilder extends Foreign {
  constructor(
    readonly className: string,
    public text: string,
  ) {
    super();
  }

  /** Call it last in a native: it reads the text that it changes. */
  splice(start: number, end: number, inserted: string): StringBuilder {
    const { text } = this;
    const isAppending = start === text.length;
    // Appending copies nothing, so it need only answer for the whole length now and then.
    const isCheap = isAppending && (start % CHECKED_LENGTH_STRIDE) + inserted.length < CHECKED_LENGTH_STRIDE;
    chargeText(inserted.length + (isCheap ? 0 : text.length));
    const changed = isAppending ? text + inserted : text.slice(0, start) + inserted + text.slice(end);
    host.change(this, text, changed, () => (this.text = changed));
    return this;
  }

  /** Checks the index of a character, or with `noun` "offset" of a gap between two. */
  place(value: Value, noun: 'index' | 'offset' = 'index'): number {
    const [index, { length }] = [intOf(value), this.text];
    if (index >= 0 && index < length + Number(noun === 'offset')) return index;
    throw textIndexError(`${noun} ${index}, length ${length}`);
  }

  charAt(index: Value): Char {
    return Char.of(this.text.charCodeAt(this.place(index)));
  }

  send(method: string, [index, notFound]: Value[]): Value | undefined {
    if (method === 'seq') return seq(this.text);
    if (method === 'count') return this.text.length;
    if (method !== 'nth') return undefined;
    return notFound !== undefined && this.text[intOf(index)] === undefined ? notFound : this.charAt(index);
  }

  isInstanceOf(interfaceName: string): boolean {
    return isInstance(this, interfaceName);
  }
}

defineKind(StringBuilder, {
  className: ({ className }) => className,
  text: ({ text }) => text,
  shape: ({ text }) => ({
    kind: 'collection',
    family: 'other',
    noun: 'string builder',
    open: '#builder[',
    close: ']',
    items: [text],
    omitted: 0,
  }),
});

function asBuilder(value: Value): StringBuilder {
  return cast(value, StringBuilder, 'java.lang.StringBuilder');
}

function insertedText(value: Value): string {
  return value instanceof JavaArray && value.component === 'char'
    ? joinTexts(value.items.map(javaText))
    : javaText(value);
}

function append(builder: Value, text: string): StringBuilder {
  const { length } = asBuilder(builder).text;
  return asBuilder(builder).splice(length, length, text);
}

function replaceRange(value: Value, from: Value, to: Value, text: Value): StringBuilder {
  const { length } = asBuilder(value).text;
  const [start, end] = [intOf(from), Math.min(intOf(to), length)];
  if (start < 0 || start > end) throw textIndexError(`start ${start}, end ${end}, length ${length}`);
  return asBuilder(value).splice(start, end, asString(text));
}

function replaceChar(builder: Value, index: Value, text: string): StringBuilder {
  const start = asBuilder(builder).place(index);
  return asBuilder(builder).splice(start, start + 1, text);
}

function membersOf(className: string): ClassMembers {
  return {
    construct: optional(0, (start?) => {
      if (start instanceof Char) throw noMatchingConstructor(className);
      return new StringBuilder(
        className,
        start === undefined || typeof start === 'number' ? '' : asCharSequence(start),
      );
    }),
    methods: {
      append: optional(2, (builder, value, start?, end?) =>
        append(builder, start === undefined ? insertedText(value) : substring(asCharSequence(value), start, end)),
      ),
      appendCodePoint: (builder, code) => append(builder, codePointText(intOf(code))),
      insert(builder, offset, value) {
        const text = insertedText(value);
        const start = asBuilder(builder).place(offset, 'offset');
        return asBuilder(builder).splice(start, start, text);
      },
      replace: replaceRange,
      delete: (builder, start, end) => replaceRange(builder, start, end, ''),
      deleteCharAt: (builder, index) => replaceChar(builder, index, ''),
      setCharAt(builder, index, char) {
        replaceChar(builder, index, asChar(char).text);
        return null;
      },
      setLength(builder, value) {
        const [length, { text }] = [intOf(value), asBuilder(builder)];
        if (length < 0) throw textIndexError(`String index out of range: ${length}`);
        chargeText(length);
        asBuilder(builder).splice(0, text.length, text.slice(0, length).padEnd(length, '\0'));
        return null;
      },
      reverse: (builder) => asBuilder(builder).splice(0, Infinity, reverseText(asBuilder(builder).text)),
      charAt: (builder, index) => asBuilder(builder).charAt(index),
      indexOf: optional(2, (builder, part, from?) => indexOf(asBuilder(builder).text, asString(part), from)),
      lastIndexOf: optional(2, (builder, part, from?) => lastIndexOf(asBuilder(builder).text, asString(part), from)),
      substring: optional(2, (builder, start, end?) => substring(asBuilder(builder).text, start, end)),
    },
  };
}

export const BUILDER_CLASSES: JavaMembers = Object.fromEntries(
  ['java.lang.StringBuilder', 'java.lang.StringBuffer'].map((name) => [name, membersOf(name)]),
);
