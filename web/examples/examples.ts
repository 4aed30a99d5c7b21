import appendo from './appendo.clj?raw';
import calls from './calls.clj?raw';
import chunks from './chunks.clj?raw';
import clash from './clash.clj?raw';
import macro from './macro.clj?raw';
import money from './money.clj?raw';
import slow from './slow.clj?raw';
import sum from './sum.thy?raw';
import turns from './turns.clj?raw';

export interface Example {
  readonly id: string;
  readonly title: string;
  readonly source: string;
  /** The view that shows its point, where that is not the one that a run would open. */
  readonly view?: string;
}

/** The first is what a first visit shows. */
export const EXAMPLES: readonly Example[] = [
  { id: 'appendo', title: 'Running appendo backwards', source: appendo },
  { id: 'turns', title: 'How conde takes turns', source: turns, view: 'streams' },
  { id: 'clash', title: 'Why two terms clash', source: clash, view: 'unification' },
  { id: 'money', title: 'SEND + MORE = MONEY', source: money },
  { id: 'slow', title: 'Why is my query slow?', source: slow, view: 'profile' },
  { id: 'chunks', title: 'One item asked, 32 computed', source: chunks, view: 'laziness' },
  { id: 'macro', title: 'What a macro writes', source: macro, view: 'macros' },
  { id: 'calls', title: 'The same call, over and over', source: calls, view: 'calls' },
  { id: 'sum', title: 'Sorting a sum', source: sum },
];
