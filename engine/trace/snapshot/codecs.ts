import type { Ref } from '../events';
import type { Site } from '../site';
import type { ByteReader, ByteWriter } from './bytes';
import { demand } from './errors';

/** Where a shape is written. Texts, sites and references are stored as places in their tables. */
export interface Output {
  readonly bytes: ByteWriter;
  text(text: string): void;
  ref(ref: Ref): void;
}

export interface Input {
  readonly bytes: ByteReader;
  text(): string;
  ref(): Ref;
  site(): Site;
}

/** How one type is stored. Reading gives that type or refuses the snapshot. */
export interface Codec<Type> {
  readonly write: (output: Output, value: Type) => void;
  readonly read: (input: Input) => Type;
}

export const text: Codec<string> = { write: (output, value) => output.text(value), read: (input) => input.text() };

export const ref: Codec<Ref> = { write: (output, value) => output.ref(value), read: (input) => input.ref() };

export const site: Codec<Site> = { write: ({ bytes }, { id }) => bytes.count(id), read: (input) => input.site() };

export const integer: Codec<number> = {
  write: ({ bytes }, value) => bytes.signed(value),
  read: ({ bytes }) => bytes.signed(),
};

/** A number of things, which stops at the largest that is exact. */
export const count: Codec<number> = {
  write: ({ bytes }, value) => bytes.count(Math.min(value, Number.MAX_SAFE_INTEGER)),
  read: ({ bytes }) => bytes.count(),
};

export const flag: Codec<boolean> = {
  write: ({ bytes }, value) => bytes.count(Number(value)),
  read: ({ bytes }) => bytes.count() !== 0,
};

/** Stored by position, so a new word goes at the end. */
export function oneOf<const Word extends string>(...words: readonly Word[]): Codec<Word> {
  return {
    write: ({ bytes }, word) => bytes.count(words.indexOf(word)),
    read: ({ bytes }) => entryOf(words, bytes.count(), 'kind of value'),
  };
}

export function listOf<Item>(item: Codec<Item>): Codec<readonly Item[]> {
  return {
    write(output, items) {
      output.bytes.count(items.length);
      for (const each of items) item.write(output, each);
    },
    read(input) {
      const items: Item[] = [];
      for (let left = input.bytes.length(); left > 0; left--) items.push(item.read(input));
      return items;
    },
  };
}

export function pairOf<Item>(item: Codec<Item>): Codec<readonly [Item, Item]> {
  return {
    write: (output, pair) => pair.forEach((each) => item.write(output, each)),
    read: (input) => [item.read(input), item.read(input)],
  };
}

type OptionalKey<Type> = { [Key in keyof Type]-?: object extends Pick<Type, Key> ? Key : never }[keyof Type];
type Codecs<Type> = { readonly [Key in keyof Type]: Codec<Type[Key]> };

/**
 * The `required` fields in order, then a bit for each `optional` one that is there, then those. A new field is
 * optional and goes last, and then older snapshots still open.
 */
export function record<Type extends object>(
  required: Codecs<Omit<Type, OptionalKey<Type>>>,
  optional: Codecs<Required<Pick<Type, OptionalKey<Type>>>>,
): Codec<Type> {
  const [always, sometimes] = [required, optional].map((codecs) => Object.entries<Codec<unknown>>(codecs as never));
  return {
    write(output, value) {
      const fields = value as Record<string, unknown>;
      for (const [name, codec] of always) codec.write(output, fields[name]);
      output.bytes.count(
        sometimes.reduce((bits, [name], at) => (fields[name] === undefined ? bits : bits + 2 ** at), 0),
      );
      for (const [name, codec] of sometimes) if (fields[name] !== undefined) codec.write(output, fields[name]);
    },
    read(input) {
      const fields: Record<string, unknown> = {};
      for (const [name, codec] of always) fields[name] = codec.read(input);
      const bits = input.bytes.count();
      demand(bits < 2 ** sometimes.length, 'a value has an unknown part');
      sometimes.forEach(([name, codec], at) => {
        if (bits & (1 << at)) fields[name] = codec.read(input);
      });
      return fields as Type;
    },
  };
}

export function entryOf<Entry>(table: readonly Entry[], index: number, what: string): Entry {
  demand(index < table.length, `it refers to an unknown ${what}`);
  return table[index];
}
