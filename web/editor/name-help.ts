import {
  acceptCompletion,
  autocompletion,
  moveCompletionSelection,
  type CompletionSource,
} from '@codemirror/autocomplete';
import { syntaxTree } from '@codemirror/language';
import type { EditorState, Extension } from '@codemirror/state';
import { hoverTooltip, keymap, type Command, type HoverTooltipSource } from '@codemirror/view';
import { definitionsIn } from './definitions';
import { GLOSSARY, type Entry } from './glossary';

const NAME_CHARACTER = /[^\s()[\]{}"'`~@^,;]/.source;
const LEAST_TYPED = 2;

/** Completes names, and explains the one under the pointer. `knownNames` gives those that the last run could use. */
export function nameHelp(knownNames: () => readonly string[]): Extension {
  return [
    // Nothing is selected at first, so that Enter after a finished name still starts a new line.
    autocompletion({ override: [completer(knownNames)], selectOnOpen: false, icons: false }),
    keymap.of([{ key: 'Tab', run: acceptBest }]),
    hoverTooltip(explain, { hideOnChange: true, hoverTime: 600 }),
  ];
}

const acceptBest: Command = (view) =>
  acceptCompletion(view) || (moveCompletionSelection(true)(view) && acceptCompletion(view));

function completer(knownNames: () => readonly string[]): CompletionSource {
  return (context) => {
    const typed = context.matchBefore(new RegExp(`${NAME_CHARACTER}+`)) ?? { from: context.pos, text: '' };
    if (!context.explicit && (typed.text.length < LEAST_TYPED || isProse(context.state, context.pos))) return null;
    const own = definitionsIn(context.state.doc.toString());
    const names = [...new Set([...own.keys(), ...knownNames()])].filter((name) => name.startsWith(typed.text));
    const options = names.map((label) => {
      const entry = own.get(label) ?? GLOSSARY.get(label);
      return { label, boost: own.has(label) ? 1 : 0, info: entry && (() => card(entry)) };
    });
    return names.some((name) => name !== typed.text) ? { from: typed.from, options } : null;
  };
}

const explain: HoverTooltipSource = ({ state }, offset) => {
  const line = state.doc.lineAt(offset);
  const words = [...line.text.matchAll(new RegExp(`${NAME_CHARACTER}+`, 'g'))];
  const word = words.find(
    ({ 0: text, index }) => index <= offset - line.from && offset - line.from <= index + text.length,
  );
  if (word === undefined || isProse(state, offset)) return null;
  const entry = definitionsIn(state.doc.toString()).get(word[0]) ?? GLOSSARY.get(word[0].replace(/^(l|logic)\//, ''));
  if (entry === undefined) return null;
  const pos = line.from + word.index;
  return { pos, end: pos + word[0].length, above: true, create: () => ({ dom: card(entry) }) };
};

function isProse(state: EditorState, offset: number): boolean {
  return /comment|string/i.test(syntaxTree(state).resolveInner(offset, -1).name);
}

function card({ usage, meaning = '' }: Entry): HTMLElement {
  const element = Object.assign(document.createElement('div'), { className: 'cm-name-card' });
  element.append(Object.assign(document.createElement('code'), { textContent: usage }), meaning);
  return element;
}
