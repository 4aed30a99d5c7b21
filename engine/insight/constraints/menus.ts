import type { Step } from '../../trace/events';
import type { Trace } from '../../trace/trace';
import { goalAt, stepBefore } from '../search/queries';
import type { Scene } from '../search/scene';
import { code, say, type Sentence } from '../sentence';
import { domainsOn } from './domains';
import { asCall, menuAt, optionAt, variableName, type Menu } from './events';
import { rangesText } from './ranges';

const WIDTH = 56;

/** How a choice among values, facts or a table's answers reads, in place of one among clauses. */
interface MenuWording {
  /** What each option is. */
  readonly noun: string;
  /** The text of its box. Without this, it forks at the box before it. */
  label?(scene: Scene): string;
  choice(scene: Scene): Sentence;
  option(scene: Scene): Sentence;
}

const MENUS: Readonly<Record<Menu, MenuWording>> = {
  label: {
    noun: 'value',
    label: (scene) => `try each ${labelled(scene)}`,
    choice(scene) {
      const name = labelled(scene);
      const left = domainsOn(scene.trace, scene.step).find((domain) => domain.name === name)?.left ?? [];
      return say`The constraints can rule out no more, so the search tries each value that ${code(name)} has left: ${code(rangesText(left))}.`;
    },
    option: (scene) =>
      say`This branch tries the value ${code(scene.before.text(optionAt(scene.trace, scene.step)))} for ${code(labelled(scene))}.`,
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

/** For a Choice or Clause step. Undefined if it is about clauses that somebody wrote. */
export function menuWording(trace: Trace, step: Step): MenuWording | undefined {
  const menu = menuAt(trace, step);
  return menu && MENUS[menu];
}

function labelled({ goal, before }: Scene): string {
  return variableName(before, goal?.args?.[0]);
}
