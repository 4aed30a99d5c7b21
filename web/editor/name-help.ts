import {
  acceptCompletion,
  autocompletion,
  closeCompletion,
  completionStatus,
  moveCompletionSelection,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import { syntaxTree } from '@codemirror/language';
import { Prec, type EditorState, type Extension } from '@codemirror/state';
import { hoverTooltip, keymap, type EditorView, type Tooltip } from '@codemirror/view';
import type { KnownName } from '../../engine/languages/language';
import { runs } from '../state/run.svelte';
import { definitionsIn } from './definitions';
import { GLOSSARY } from './glossary';

const NAME = /[^\s()[\]{}"'`~@^,;]+/;
const LEAST_TYPED = 2;
const HOVER_MS = 600;

/** Completes names, and explains the one under the pointer. */
export const nameHelp: Extension = [
  Prec.highest(keymap.of([{ key: 'Escape', run: dropPending }])),
  // Nothing is selected at first, so that Enter after a finished name still starts a new line.
  autocompletion({ override: [complete], selectOnOpen: false, interactionDelay: 0, icons: false }),
  keymap.of([{ key: 'Tab', run: acceptBest }]),
  hoverTooltip(explain, { hideOnChange: true, hoverTime: HOVER_MS }),
];

/** The names that the last run could use, and the program's own, which win. */
function knownNames(state: EditorState): Map<string, KnownName> {
  const known = new Map(runs.shown?.names?.map((entry) => [entry.name, entry]));
  const logic = GLOSSARY.filter(({ name }) => known.size === 0 || (known.has(name) && !known.get(name)?.meaning));
  for (const entry of [...logic, ...definitionsIn(state.doc.toString())]) known.set(entry.name, entry);
  return known;
}

function complete(context: CompletionContext): CompletionResult | null {
  const { from, text } = context.matchBefore(NAME) ?? { from: context.pos, text: '' };
  if (!context.explicit && (text.length < LEAST_TYPED || isProse(context.state, context.pos))) return null;
  const entries = [...knownNames(context.state).values()].filter(({ name }) => name.startsWith(text));
  if (entries.every(({ name }) => name === text)) return null;
  return { from, options: entries.map((entry) => ({ label: entry.name, info: () => card(entry) })) };
}

/** While there are completions, Tab never moves the focus. */
function acceptBest(view: EditorView): boolean {
  if (completionStatus(view.state) === null) return false;
  if (!acceptCompletion(view) && moveCompletionSelection(true)(view)) acceptCompletion(view);
  return true;
}

/** Completions that are not on screen yet must not use up the key. */
function dropPending(view: EditorView): boolean {
  if (completionStatus(view.state) === 'pending') closeCompletion(view);
  return false;
}

function explain({ state }: EditorView, offset: number): Tooltip | null {
  const { from, text } = state.doc.lineAt(offset);
  const word = [...text.matchAll(new RegExp(NAME, 'g'))].findLast(({ index }) => from + index <= offset);
  if (word === undefined || isProse(state, offset)) return null;
  const [pos, end] = [from + word.index, from + word.index + word[0].length];
  const entry = knownNames(state).get(word[0]);
  if (offset > end || entry === undefined || (entry.usage === entry.name && !entry.meaning)) return null;
  return { pos, end, above: true, create: () => ({ dom: card(entry) }) };
}

function isProse(state: EditorState, offset: number): boolean {
  return /comment|string/i.test(syntaxTree(state).resolveInner(offset, -1).name);
}

function card({ usage, meaning = '' }: KnownName): HTMLElement {
  const element = Object.assign(document.createElement('div'), { className: 'cm-name-card' });
  element.append(Object.assign(document.createElement('code'), { textContent: usage }), meaning);
  return element;
}
