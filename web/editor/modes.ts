import { indentService, StreamLanguage, type StreamParser } from '@codemirror/language';
import { clojure } from '@codemirror/legacy-modes/mode/clojure';
import { scheme } from '@codemirror/legacy-modes/mode/scheme';
import type { Extension } from '@codemirror/state';
import type { LanguageId } from '../../engine/languages/registry';
import { hasBody } from './forms-with-bodies';
import { indentationAfter } from './indentation';
import { theoryMode } from './theory-mode';

const NAME_STYLES = new Set(['keyword', 'builtin', 'variable']);

/** The stock modes know no logic forms, and colour every library function as if it were syntax. */
function lispMode(stock: StreamParser<unknown>): Extension {
  const language = StreamLanguage.define({
    ...stock,
    languageData: { commentTokens: { line: ';;' }, closeBrackets: { brackets: ['(', '[', '{', '"'] } },
    token(stream, state) {
      const style = stock.token(stream, state);
      if (style === null || !NAME_STYLES.has(style)) return style;
      return stream.string[stream.start - 1] === '(' && hasBody(stream.current()) ? 'keyword' : null;
    },
  });
  const indentation = indentService.of(({ state }, position) => indentationAfter(state.sliceDoc(0, position)));
  return [language, indentation];
}

const schemeMode = lispMode(scheme);
const MODES: Partial<Record<string, Extension>> = {
  clojure: lispMode(clojure),
  scheme: schemeMode,
  racket: schemeMode,
  isabelle: theoryMode,
};

export function modeFor(language: LanguageId = 'clojure'): Extension {
  return MODES[language] ?? [];
}
