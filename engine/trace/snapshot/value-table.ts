import { countWhile } from '../bisect';
import type { Ref, Step } from '../events';
import { IntColumn } from '../int-column';
import { NO_VALUE, shapeOfList, withAtMost, type Shape } from '../shape';
import type { Site } from '../site';
import type { ByteReader } from './bytes';
import { entryOf, listOf, ref, type Input } from './codecs';
import type { Sections } from './container';
import { demand } from './errors';
import { MAX_STEP, MAX_VALUES } from './limits';
import { shape } from './shapes';
import { Entry, unpackId, type ValueId } from './value-ids';

const refs = listOf(ref);

/** A mutable value's shapes: each stands until its step. */
interface History {
  readonly steps: Step[];
  readonly positions: number[];
}

/**
 * A snapshot's values, where a reference is an id. Every entry is checked once at the start, and then stays as bytes
 * until it is asked for.
 */
export class ValueTable {
  private readonly bytes: ByteReader;
  private readonly input: Input;
  private readonly starts = new IntColumn();
  private readonly histories = new Map<ValueId, History>();
  private current: ValueId = 0;

  constructor(
    sections: Sections,
    sites: readonly Site[],
    readonly size: number,
  ) {
    const texts = sections.json('texts');
    demand(Array.isArray(texts) && texts.every((text) => typeof text === 'string'), 'its texts are not texts');
    demand(size <= MAX_VALUES, 'it has too many values');
    const bytes = (this.bytes = sections.reader('values'));
    this.input = {
      bytes,
      text: () => entryOf(texts, bytes.count(), 'text'),
      site: () => entryOf(sites, bytes.count(), 'place'),
      ref: () => refOf(unpackId(bytes.count(), this.current, size)),
    };
    while (this.current < size) this.checkNextEntry();
  }

  shape(value: Ref, step: Step, limit: number): Shape {
    const entry = this.seek(value);
    if (entry === undefined) return NO_VALUE;
    if (entry === Entry.List) return withAtMost(shapeOfList(refs.read(this.input)), limit);
    if (entry === Entry.Text) this.input.text();
    if (this.bytes.count() > 0) {
      const { steps, positions } = this.histories.get(this.current) as History;
      this.bytes.position = positions[countWhile(steps.length, (index) => steps[index] <= step)];
    }
    return withAtMost(shape.read(this.input), limit);
  }

  list(list: Ref): readonly Ref[] {
    return this.seek(list) === Entry.List ? refs.read(this.input) : [];
  }

  text(text: Ref): string {
    return this.seek(text) === Entry.Text ? this.input.text() : '';
  }

  changes(value: Ref): readonly Step[] {
    return this.histories.get(value as ValueId)?.steps ?? [];
  }

  /** Goes to a reference's entry, and tells its kind. */
  private seek(target: Ref): number | undefined {
    if (typeof target !== 'number') return undefined;
    this.current = target;
    this.bytes.position = this.starts.at(target - 1);
    return this.bytes.count();
  }

  private checkNextEntry(): void {
    this.current++;
    this.starts.push(this.bytes.position);
    const entry = this.bytes.count();
    demand(entry <= Entry.List, 'it has an unknown kind of value');
    if (entry === Entry.List) {
      refs.read(this.input);
      return;
    }
    if (entry === Entry.Text) this.input.text();
    const changeCount = this.bytes.length();
    if (changeCount > 0) this.histories.set(this.current, this.readHistory(changeCount));
    shape.read(this.input);
  }

  private readHistory(changeCount: number): History {
    const history: History = { steps: [], positions: [] };
    while (history.steps.length < changeCount) {
      const step = this.bytes.count();
      demand(step > (history.steps.at(-1) ?? 0) && step <= MAX_STEP, 'the changes of a value are out of order');
      history.steps.push(step);
      history.positions.push(this.bytes.position);
      shape.read(this.input);
    }
    history.positions.push(this.bytes.position);
    return history;
  }
}

export function refOf(id: ValueId): Ref {
  return id === 0 ? undefined : id;
}
