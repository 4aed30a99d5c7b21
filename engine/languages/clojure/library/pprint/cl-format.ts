import { variadic, type NativeTable } from '../../../../machine/natives';
import { unsupported } from '../../../../values/errors';
import { host } from '../../../../values/host';
import { itemsOf } from '../../../../values/sequences';
import type { Value } from '../../../../values/value';
import { isTruthy } from '../../forms';
import { cast, javaError } from '../../java/exceptions';
import { presentOut } from '../../printer/print';
import { Writer } from '../../printer/writers';
import { intOf } from '../numbers/coercions';
import { asString, chargeText } from '../text/arguments';
import { formatError, parseTemplate, type Directive, type Part } from './directives';
import { FIELDS, Settings } from './fields';

/** How a run of parts ended: at its end, by `~^`, or by `~:^`, which also ends the loop around it. */
type Ending = 'end' | 'escape' | 'break';

const UNITS_PER_PART = 8;
const REPEATED = new Map(Object.entries({ '%': '\n', '|': '\f', '~': '~' }));

class Arguments {
  position = 0;

  /** `outer` holds the lists that `~:{` goes through. */
  constructor(
    private readonly items: readonly Value[],
    readonly outer?: Arguments,
  ) {}

  get remaining(): number {
    return this.items.length - this.position;
  }

  next(): Value {
    if (this.remaining <= 0 || this.position < 0)
      throw javaError('Exception', 'Not enough arguments for format definition');
    return this.items[this.position++];
  }
}

function changeCase(text: string, { colon, at }: Directive): string {
  if (colon && at) return text.toUpperCase();
  const capitals = colon ? /(?<![\p{L}\p{N}])\p{L}/gu : at ? /\p{L}/u : /(?!)/;
  return text.toLowerCase().replace(capitals, (letter) => letter.toUpperCase());
}

class Formatter {
  text = '';

  run(parts: readonly Part[], args: Arguments): Ending {
    host.spend(UNITS_PER_PART * (parts.length + 1));
    for (const part of parts) {
      const ending = typeof part === 'string' ? this.write(part) : this.obey(part, args);
      if (ending !== 'end') return ending;
    }
    return 'end';
  }

  private get column(): number {
    return this.text.length - this.text.lastIndexOf('\n') - 1;
  }

  private write(text: string): Ending {
    this.text += text;
    chargeText(this.text.length);
    return 'end';
  }

  private obey(directive: Directive, args: Arguments): Ending {
    const { letter, colon, at, parameters } = directive;
    const values = parameters.map((written) =>
      written === 'v' ? args.next() : written === '#' ? args.remaining : written,
    );
    const settings = new Settings(values, colon, at);
    if (letter === 'p' && colon) args.position--;
    const field = FIELDS.get(letter);
    if (field !== undefined) return this.write(field(args.next(), settings));
    const repeated = REPEATED.get(letter);
    if (repeated !== undefined) return this.write(repeated.repeat(Math.max(settings.count(0, 1), 0)));
    switch (letter) {
      case '&':
        return this.write('\n'.repeat(Math.max(settings.count(0, 1) - Number(this.column === 0), 0)));
      case 't':
        return this.write(' '.repeat(this.spacesToTab(settings)));
      case '*':
        args.position = at ? settings.count(0, 0) : args.position + settings.count(0, 1) * (colon ? -1 : 1);
        return 'end';
      case '?':
        this.run(parseTemplate(asString(args.next())), at ? args : new Arguments(itemsOf(args.next())));
        return 'end';
      case '^':
        if (settings.has(0) ? values[0] !== (values[1] ?? 0) : ((colon && args.outer) || args).remaining > 0)
          return 'end';
        return colon ? 'break' : 'escape';
      case '(':
        return this.inChangedCase(directive, args);
      case '[':
        return this.run(this.chooseClause(directive, settings, args) ?? [], args);
      case '{':
        return this.iterate(directive, settings, args);
    }
    if ('egw<_i'.includes(letter)) throw unsupported(`the directive ~${letter.toUpperCase()} of cl-format`);
    throw formatError(`Directive "${letter}" is undefined`);
  }

  private spacesToTab(settings: Settings): number {
    const [goal, stride] = [settings.count(0, 1), settings.count(1, 1)];
    const { column } = this;
    if (settings.at) return goal + (stride > 0 ? (stride - ((column + goal) % stride)) % stride : 0);
    if (column < goal) return goal - column;
    return stride > 0 ? stride - ((column - goal) % stride) : 0;
  }

  private inChangedCase(directive: Directive, args: Arguments): Ending {
    const start = this.text.length;
    const ending = this.run(directive.clauses[0], args);
    this.text = this.text.slice(0, start) + changeCase(this.text.slice(start), directive);
    return ending;
  }

  private chooseClause({ clauses, hasDefault }: Directive, settings: Settings, args: Arguments): Part[] | undefined {
    const choice = settings.values[0] ?? args.next();
    if (settings.colon) return clauses[Number(isTruthy(choice))];
    if (!settings.at) return clauses[intOf(choice)] ?? (hasDefault ? clauses.at(-1) : undefined);
    if (!isTruthy(choice)) return undefined;
    args.position--;
    return clauses[0];
  }

  private iterate({ clauses: [clause], colon, at, runsOnce }: Directive, settings: Settings, args: Arguments): Ending {
    const body = clause.length > 0 ? clause : parseTemplate(asString(args.next()));
    const items = at ? args : new Arguments(itemsOf(args.next()));
    const limit = settings.has(0) ? settings.count(0, 0) : Infinity;
    for (let round = 0; round < limit && (items.remaining > 0 || (runsOnce && round === 0)); round++) {
      const { position } = items;
      const ending = this.run(
        body,
        colon ? new Arguments(items.remaining > 0 ? itemsOf(items.next()) : [], items) : items,
      );
      if (ending === 'break' || (ending === 'escape' && !colon)) break;
      if (items.position === position && items.remaining > 0 && limit === Infinity) {
        throw formatError('%{ construct not consuming any arguments: Infinite loop!');
      }
    }
    return 'end';
  }
}

export const CL_FORMAT: NativeTable = {
  'cl-format': variadic(2, ([target, template, ...args]) => {
    const formatter = new Formatter();
    formatter.run(parseTemplate(asString(template)), new Arguments(args));
    if (!isTruthy(target)) return formatter.text;
    (target === true ? presentOut() : cast(target, Writer, 'java.io.Writer')).write(formatter.text);
    return null;
  }),
};
