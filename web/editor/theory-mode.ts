import { StreamLanguage } from '@codemirror/language';
import { simpleMode } from '@codemirror/legacy-modes/mode/simple-mode';

const KEYWORDS =
  'theory imports begin end lemma lemmas theorem corollary axiomatization consts datatype fun primrec definition ' +
  'declare interpretation where and fixes shows by apply done sorry oops';

export const theoryMode = StreamLanguage.define(
  simpleMode({
    start: [
      { regex: /\(\*/, token: 'comment', push: 'comment' },
      { regex: /"/, token: 'string', push: 'term' },
      { regex: new RegExp(`(?:${KEYWORDS.replaceAll(' ', '|')})\\b`), token: 'keyword' },
      { regex: /[\w.]+/, token: null },
    ],
    comment: [
      { regex: /.*?\*\)/, token: 'comment', pop: true },
      { regex: /.+/, token: 'comment' },
    ],
    term: [
      { regex: /[^"]*"/, token: 'string', pop: true },
      { regex: /.+/, token: 'string' },
    ],
  }),
);
