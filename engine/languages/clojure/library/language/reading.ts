import { optional, variadic, type NativeTable } from '../../../../machine/natives';
import { mapOf } from '../../../../values/collections';
import { unsupported } from '../../../../values/errors';
import { host } from '../../../../values/host';
import { cons, lazySeq } from '../../../../values/sequences';
import { Keyword } from '../../../../values/symbols';
import { Datum, type Value } from '../../../../values/value';
import type { Bundle } from '../../bundle';
import { isTruthy, option } from '../../forms';
import { cast, javaError } from '../../java/exceptions';
import { defineKind } from '../../java/kinds';
import { setting } from '../../namespaces/bindings';
import { loadForms } from '../../namespaces/require';
import { applyTag, readData } from '../../reader/read';
import type { ReadOptions } from '../../reader/reader';
import { Scanner } from '../../reader/scanner';
import { asString } from '../text/arguments';

const EOF = Keyword.of('eof');
const LINE = /([^\r\n]*)(?:\r\n?|\n|$)/y;

/** A `java.io.Reader`. Only strings can be read, and the readers that wrap one are that one. */
class TextReader extends Datum {
  position = 0;

  constructor(readonly text: string) {
    super();
  }
}

class StandardInput extends Datum {}

defineKind(TextReader, { className: 'java.io.StringReader' });
defineKind(StandardInput, { className: 'clojure.lang.LineNumberingPushbackReader' });

function asReader(value: Value): TextReader {
  if (value instanceof StandardInput)
    throw unsupported('reading from standard input (with-in-str can stand in for it)');
  return cast(value, TextReader, 'java.io.Reader');
}

function readLine(source: Value): string | null {
  const reader = asReader(source);
  return host.once(() => {
    if (reader.position >= reader.text.length) return null;
    LINE.lastIndex = reader.position;
    const [whole, line] = LINE.exec(reader.text) ?? ['', ''];
    reader.position += whole.length;
    return line;
  });
}

function readRest(source: Value): string {
  if (typeof source === 'string') throw unsupported('files');
  const reader = asReader(source);
  const rest = reader.text.slice(reader.position);
  reader.position = reader.text.length;
  return rest;
}

function lines(reader: Value): Value {
  const line = readLine(reader);
  return line === null
    ? null
    : cons(
        line,
        lazySeq(() => lines(reader)),
      );
}

function readForm(reader: TextReader, settings: Value, options: ReadOptions): Value {
  const scanner = new Scanner({ name: '', text: reader.text }, reader.position);
  const form = readData(scanner, options);
  reader.position = scanner.position;
  if (form !== undefined) return form;
  const atEnd = option(settings, 'eof');
  if (atEnd === undefined || atEnd === Keyword.of('eofthrow')) throw javaError('RuntimeException', 'EOF while reading');
  return atEnd;
}

function readCodeForm(reader: TextReader, settings: Value): Value {
  return readForm(reader, settings, { allowsConditionals: option(settings, 'read-cond') === Keyword.of('allow') });
}

function readEdnForm(reader: TextReader, settings: Value): Value {
  const [readers, fallback] = [option(settings, 'readers') ?? null, option(settings, 'default') ?? null];
  return readForm(reader, settings, { isEdn: true, readTagged: (tag, form) => applyTag(tag, form, readers, fallback) });
}

const NATIVES: NativeTable = {
  'read-string': optional(1, (first, second) =>
    readCodeForm(new TextReader(asString(second ?? first)), second === undefined ? null : first),
  ),
  read: variadic(0, (args) => {
    if (args.length === 2) return readCodeForm(asReader(args[1]), args[0]);
    const [reader = setting('*in*'), isEndAnError = true, atEnd = null] = args;
    return readCodeForm(asReader(reader), isTruthy(isEndAnError) ? null : mapOf([EOF, atEnd]));
  }),
  'read-line': () => readLine(setting('*in*')),
  'line-seq': lines,
  slurp: variadic(1, ([source]) => readRest(source)),
  'load-string': (text) => loadForms(host.once(() => new Scanner({ name: '', text: asString(text) }, 0))),
  'load-reader': (reader) => loadForms(host.once(() => new Scanner({ name: '', text: readRest(reader) }, 0))),
};

export const READING: Bundle = {
  natives: [NATIVES],
  values: { '*in*': () => new StandardInput() },
  classes: [
    {
      'java.io.StringReader': { construct: (text) => new TextReader(asString(text)) },
      'java.io.BufferedReader': { construct: (reader) => reader },
      'java.io.PushbackReader': { construct: (reader) => reader },
      'java.io.Reader': { methods: { readLine, close: (_reader) => null } },
    },
  ],
};

export const EDN: Bundle = {
  natives: [
    {
      'read-string': optional(1, (first, second) => {
        const [settings, text] = second === undefined ? [mapOf([EOF, null]), first] : [first, second];
        return text === null ? null : readEdnForm(new TextReader(asString(text)), settings);
      }),
      read: optional(0, (first, second) =>
        readEdnForm(asReader(second ?? first ?? setting('*in*')), second === undefined ? null : first),
      ),
    },
  ],
};
