import type { Step } from '../../trace/events';
import type { Trace } from '../../trace/trace';
import { goalAt, stepBefore } from '../search/queries';
import { Scene } from '../search/scene';
import { code, say, type Sentence } from '../sentence';
import { domainsOn } from './domains';
import { asCall, menuAt, optionAt, variableName, type Menu } from './events';
import { rangesText } from './ranges';

const WIDTH = 56;

/** How a choice among values, facts or a table's answers reads, in place of one among clauses. */
interface MenuWording {
  /** What to call each option, where its own box does not say. */
  readonly noun?: string;
  /** The text of its box. Without this, it forks at the box before it. */
  label?(scene: Scene): string;
  choice(scene: Scene): Sentence;
  option(scene: Scene): Sentence;
  commit?(): Sentence;
}

const MENUS: Readonly<Record<Menu, MenuWording>> = {
  label: {
    label: (scene) => `try each ${labelled(scene)}`,
    choice(scene) {
      const name = labelled(scene);
      const left = domainsOn(scene.trace, scene.step).find((domain) => domain.name === name)?.left ?? [];
      return say`The constraints can rule out no more, so the search tries each value that ${code(name)} has left: ${code(rangesText(left))}.`;
    },
    option: (scene) =>
      say`This branch tries the value ${code(scene.before.text(optionAt(scene.trace, scene.step)))} for ${code(labelled(scene))}.`,
  },
  labelling: {
    choice: () =>
      say`Some variables with a domain are not part of the answer. They must have values too, but one set of them is enough.`,
    option: () => say`The search looks for values of those variables.`,
    commit: () => say`Those variables have values that fit, so no others are tried for them.`,
  },
  facts: {
    noun: 'fact',
    choice: () => say`Each fact that matches gives a branch of its own.`,
    option({ trace, step, index, before }) {
      const lookup = stepBefore(trace, trace.events.parent(step));
      const fact = asCall(before, goalAt(trace, lookup)?.name ?? '', optionAt(trace, step), WIDTH);
      return say`Fact ${index + 1} is tried: ${code(fact)}.`;
    },
  },
  table: {
    noun: 'answer',
    choice: () =>
      say`Each answer in the table that this call has not had yet gives a branch of its own, the newest first.`,
    option: () => say`This branch takes one answer from the table.`,
  },
};

/** For a Choice, Clause or Commit step. Undefined if it is about clauses that somebody wrote. */
export function menuWording(trace: Trace, step: Step): MenuWording | undefined {
  const menu = menuAt(trace, step);
  return menu && MENUS[menu];
}

function labelled({ goal, before }: Scene): string {
  return variableName(before, goal?.args?.[0]);
}

/** Option `which` of the menu that `step` is about, or those that have not been tried. */
export function optionsText(trace: Trace, step: Step, which: number | 'more'): string {
  const { noun } = menuWording(trace, step) ?? {};
  const scene = new Scene(trace, step);
  if (noun !== undefined) return which === 'more' ? `more ${noun}s` : `${noun} ${which + 1}`;
  if (scene.goal?.args === undefined) return 'the other variables';
  return which === 'more' ? `more values of ${labelled(scene)}` : `choice ${which + 1} for ${labelled(scene)}`;
}
