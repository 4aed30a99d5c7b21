import type { Language } from './language';

interface Entry {
  readonly label: string;
  readonly extensions: readonly string[];
  /** Its logic libraries, the usual one first. */
  readonly searches: readonly string[];
  /** Languages load when first needed. */
  readonly load: () => Promise<Language>;
}

const MINIKANRENS = ['faster-minikanren', 'trs1', 'trs2'] as const;

export const LANGUAGES = {
  clojure: {
    label: 'Clojure',
    extensions: ['clj', 'cljc', 'cljs', 'edn'],
    searches: ['core.logic'],
    load: async () => (await import('./clojure/runtime')).startClojure,
  },
  scheme: {
    label: 'Scheme',
    extensions: ['scm', 'ss', 'sls', 'sps', 'sld'],
    searches: MINIKANRENS,
    load: async () => (await import('./scheme/chez/flavor')).startScheme,
  },
  racket: {
    label: 'Racket',
    extensions: ['rkt', 'rktl'],
    searches: MINIKANRENS,
    load: async () => (await import('./racket/flavor')).startRacket,
  },
  isabelle: {
    label: 'Isabelle rewriting',
    extensions: ['thy'],
    searches: [],
    load: async () => (await import('./isabelle/runtime')).startIsabelle,
  },
} as const satisfies Record<string, Entry>;

export type LanguageId = keyof typeof LANGUAGES;

export const LANGUAGE_IDS = Object.keys(LANGUAGES) as LanguageId[];

export const SEARCHES: readonly string[] = [...new Set(LANGUAGE_IDS.flatMap((id) => LANGUAGES[id].searches))];
