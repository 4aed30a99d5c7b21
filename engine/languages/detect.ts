import { LANGUAGE_IDS, LANGUAGES, type LanguageId } from './registry';

/** The start of a text tells as much as all of it. */
const CHARS_EXAMINED = 20_000;
const LANG_LINE = /^[ \t]*#lang[ \t]+(\S+)/m;
const PROSE = /;.*|(?<!\\)"(?:[^"\\]|\\[^])*"/g;
const SEARCH_LINE = /^;+ *search: *(\S+)/m;

/** What the code of each language has, and that of the others hardly ever. */
const CLUES: Record<LanguageId, readonly RegExp[]> = {
  clojure: [
    /\((?:ns|def|defn-?|defmacro|defne|defna|defrecord|defprotocol|defmulti|db-rel)\s/g,
    /\((?:fn|let|loop|for|doseq|fresh|run\*|run \d+|matche|project)\s*\[(?![[(])/g,
    /[\s([{]:[a-z]|#[{_]|\((?:->>?|println|conj|recur|str)\s/g,
  ],
  scheme: [
    /\((?:define(?:-\S+)?|lambda|letrec|set!|car|cdr|cadr|null\?|display|call\/cc|import\s*\((?:rnrs|scheme|chezscheme).*)\s/g,
    /\((?:let\*?(?: \S+)?|do)\s*\([([]|\((?:fresh|run\*|run \d+)\s*\(|\(run\* [a-z]/g,
    /#[tfsu]\b|#\\|[([]else\s|`\(,|\s\.\s,/g,
  ],
};

/** The language of a program: by its file's name, or else by its `#lang` line, or else by how its code looks. */
export function detectLanguage(fileName: string, text: string): LanguageId {
  const start = text.slice(0, CHARS_EXAMINED);
  return byExtension(fileName) ?? byDeclaration(start) ?? byClues(start.replace(PROSE, ' '));
}

function byExtension(fileName: string): LanguageId | undefined {
  const extension = /\.([^.]+)$/.exec(fileName)?.[1].toLowerCase();
  return LANGUAGE_IDS.find((id) => LANGUAGES[id].extensions.some((known) => known === extension));
}

function byDeclaration(text: string): LanguageId | undefined {
  if (LANG_LINE.test(text)) return 'scheme';
  const search = SEARCH_LINE.exec(text)?.[1];
  return LANGUAGE_IDS.find((id) => LANGUAGES[id].searches.some((known) => known === search));
}

/** Where nothing tells, it is the first language. */
function byClues(code: string): LanguageId {
  const scores = LANGUAGE_IDS.map((id) => CLUES[id].reduce((sum, clue) => sum + (code.match(clue)?.length ?? 0), 0));
  return LANGUAGE_IDS[scores.indexOf(Math.max(...scores))];
}
