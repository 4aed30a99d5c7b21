import type { Language } from './language';

interface Entry {
  readonly label: string;
  readonly extensions: readonly string[];
  /** Its logic libraries, the usual one first. */
  readonly searches: readonly string[];
  /** Languages load when first needed. */
  readonly load: () => Promise<Language>;
}

export const LANGUAGES = {
  clojure: {
    label: 'Clojure',
    extensions: ['clj', 'cljc', 'cljs', 'edn'],
    searches: ['core.logic'],
    load: async () => (await import('./clojure/runtime')).startClojure,
  },
} as const satisfies Record<string, Entry>;

export type LanguageId = keyof typeof LANGUAGES;

export const LANGUAGE_IDS = Object.keys(LANGUAGES) as LanguageId[];

/** The language of a program, by its file's name. */
export function detectLanguage(fileName: string, _text: string): LanguageId {
  const extension = fileName.split('.').at(-1)?.toLowerCase();
  return LANGUAGE_IDS.find((id) => LANGUAGES[id].extensions.some((known) => known === extension)) ?? 'clojure';
}
