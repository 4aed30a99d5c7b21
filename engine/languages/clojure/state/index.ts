import type { Bundle } from '../bundle';
import { macro } from '../expander/macro';
import { code } from '../expander/template';
import { located } from '../reader/spans';
import { AGENTS } from './agents';
import { ATOMS } from './atoms';
import { FUTURES, THREADS } from './futures';
import { REFS } from './refs';

export const STATE: Bundle = {
  natives: [AGENTS, ATOMS, FUTURES, REFS],
  values: { '*agent*': () => null },
  macros: [
    {
      'vswap!': macro(2, Infinity, ([volatile, change, ...args], { site }) => {
        return code`(vreset! ${volatile} ${located(code`(${change} (deref ${volatile}) ${args})`, site)})`;
      }),
      dosync: macro(0, Infinity, (body) => code`(sync nil ${body})`),
      sync: macro(1, Infinity, ([, ...body]) => code`(unfoldo.runtime/transact (fn [] ${body}))`),
      'io!': macro(0, Infinity, (forms) => {
        const [message, ...body] = typeof forms[0] === 'string' ? forms : ['I/O in transaction', ...forms];
        return code`(if (unfoldo.runtime/in-transaction?) (throw (new java.lang.IllegalStateException ${message})) (do ${body}))`;
      }),
      future: macro(0, Infinity, (body) => code`(future-call (fn* [] ${body}))`),
      pvalues: macro(0, Infinity, (forms) => code`(pcalls ${forms.map((form) => code`(fn [] ${form})`)})`),
    },
  ],
  classes: [THREADS],
};
