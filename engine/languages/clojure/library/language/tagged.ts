import { native, optional, type NativeTable } from '../../../../machine/natives';
import { mapOf } from '../../../../values/collections';
import { compareStrings } from '../../../../values/compare';
import { equals } from '../../../../values/equality';
import { Foreign } from '../../../../values/foreign';
import { combineHashes, hashOf, javaHashOf } from '../../../../values/hash';
import { host } from '../../../../values/host';
import { Keyword, Sym } from '../../../../values/symbols';
import { Datum, type Value } from '../../../../values/value';
import type { Bundle } from '../../bundle';
import { cast, javaError } from '../../java/exceptions';
import { defineKind } from '../../java/kinds';
import { longOf } from '../numbers/coercions';
import { asString } from '../text/arguments';

const UUID_TEXT = /^([\da-f]{1,8})-([\da-f]{1,4})-([\da-f]{1,4})-([\da-f]{1,4})-([\da-f]{1,12})$/i;
const UUID_WIDTHS = [8, 4, 4, 4, 12];
const TIMESTAMP = /^(\d{4})(?:-(\d\d)(?:-(\d\d)(?:T(\d\d)(?::(\d\d)(?::(\d\d)(\.\d+)?)?)?)?)?)?(Z|[-+]\d\d:\d\d)?$/;

class Uuid extends Datum {
  constructor(readonly text: string) {
    super();
  }

  override equals(other: Value): boolean {
    return other instanceof Uuid && other.text === this.text;
  }

  override hash(): number {
    const words = this.text.replaceAll('-', '').match(/.{8}/g) ?? [];
    return words.reduce((hash, word) => hash ^ parseInt(word, 16), 0);
  }

  compareTo(other: Value): number {
    return Math.sign(compareStrings(this.text, cast(other, Uuid, 'java.util.UUID').text));
  }
}

class Instant extends Datum {
  constructor(readonly milliseconds: number) {
    super();
  }

  override equals(other: Value): boolean {
    return other instanceof Instant && other.milliseconds === this.milliseconds;
  }

  override hash(): number {
    return javaHashOf(this.milliseconds);
  }

  compareTo(other: Value): number {
    return Math.sign(this.milliseconds - millisecondsOf(other));
  }
}

class TaggedLiteral extends Foreign {
  constructor(
    readonly tag: Value,
    readonly form: Value,
  ) {
    super();
  }

  send(method: string, [key, notFound = null]: Value[]): Value | undefined {
    if (method !== 'valAt') return undefined;
    return key === Keyword.of('tag') ? this.tag : key === Keyword.of('form') ? this.form : notFound;
  }

  isInstanceOf(interfaceName: string): boolean {
    return interfaceName === 'clojure.lang.ILookup';
  }

  override equals(other: Value): boolean {
    return other instanceof TaggedLiteral && equals(other.tag, this.tag) && equals(other.form, this.form);
  }

  override hash(): number {
    return combineHashes(hashOf(this.tag), hashOf(this.form));
  }
}

function instantLiteral({ milliseconds }: Instant): string {
  return `#inst "${new Date(milliseconds).toISOString().replace('Z', '-00:00')}"`;
}

defineKind(Uuid, {
  className: 'java.util.UUID',
  text: ({ text }) => text,
  print: ({ text }) => [`#uuid "${text}"`],
  shape: ({ text }) => ({ kind: 'atom', role: 'constant', text: `#uuid "${text}"` }),
});
defineKind(Instant, {
  className: 'java.util.Date',
  text: ({ milliseconds }) =>
    new Date(milliseconds).toUTCString().replace(/(\w+), (\d+) (\w+) (\d+) (\S+) GMT/, '$1 $3 $2 $5 UTC $4'),
  print: (instant) => [instantLiteral(instant)],
  shape: (instant) => ({ kind: 'atom', role: 'constant', text: instantLiteral(instant) }),
});
defineKind(TaggedLiteral, {
  className: 'clojure.lang.TaggedLiteral',
  print: ({ tag, form }) => ['#', { value: tag }, ' ', { value: form }],
});

function parseUuid(text: Value): Uuid | null {
  const groups = UUID_TEXT.exec(asString(text).toLowerCase())?.slice(1);
  return groups === undefined
    ? null
    : new Uuid(groups.map((group, index) => group.padStart(UUID_WIDTHS[index], '0')).join('-'));
}

function readUuid(text: Value): Uuid {
  const uuid = parseUuid(text);
  if (uuid === null) throw javaError('IllegalArgumentException', `Invalid UUID string: ${asString(text)}`);
  return uuid;
}

function randomUuid(): Uuid {
  const digit = (mark: string): string => {
    const choices = mark === 'x' ? '0123456789abcdef' : '89ab';
    return choices[Math.floor(host.random() * choices.length)];
  };
  return new Uuid('xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx'.replace(/[xy]/g, digit));
}

function readInstant(text: Value): Instant {
  const [, year, month = '01', day = '01', hour = '00', minute = '00', second = '00', fraction = '', zone = 'Z'] =
    TIMESTAMP.exec(asString(text)) ?? [];
  const milliseconds = Date.parse(`${year}-${month}-${day}T${hour}:${minute}:${second}${fraction}${zone}`);
  if (Number.isNaN(milliseconds))
    throw javaError('RuntimeException', `Unrecognized date/time syntax: ${asString(text)}`);
  return new Instant(milliseconds);
}

function millisecondsOf(value: Value): number {
  return cast(value, Instant, 'java.util.Date').milliseconds;
}

const NATIVES: NativeTable = {
  'uuid?': (value) => value instanceof Uuid,
  'parse-uuid': parseUuid,
  'random-uuid': randomUuid,
  'inst?': (value) => value instanceof Instant,
  'inst-ms': millisecondsOf,
  'tagged-literal': (tag, form) => new TaggedLiteral(tag, form),
  'tagged-literal?': (value) => value instanceof TaggedLiteral,
};

/** The values that `#uuid`, `#inst` and other tags stand for. */
export const TAGGED: Bundle = {
  natives: [NATIVES],
  values: {
    'default-data-readers': () =>
      mapOf([new Sym('uuid'), native('read-uuid', readUuid), new Sym('inst'), native('read-instant', readInstant)]),
  },
  classes: [
    {
      'java.util.UUID': { statics: { randomUUID: randomUuid, fromString: readUuid } },
      'java.util.Date': {
        construct: optional(
          0,
          (time) => new Instant(time === undefined ? Math.floor(host.clock()) : Number(longOf(time))),
        ),
        methods: {
          getTime: millisecondsOf,
          before: (date, other) => millisecondsOf(date) < millisecondsOf(other),
          after: (date, other) => millisecondsOf(date) > millisecondsOf(other),
        },
      },
    },
  ],
};
