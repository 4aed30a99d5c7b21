import { closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { bracketMatching } from '@codemirror/language';
import { searchKeymap } from '@codemirror/search';
import type { Extension } from '@codemirror/state';
import { keymap, placeholder } from '@codemirror/view';

/** The habits of a code editor. Tab is left to move the focus, and Escape calls `leave`. */
export function editing(leave: () => void): Extension {
  const escape = { key: 'Escape', run: () => (leave(), true) };
  return [
    history(),
    bracketMatching(),
    closeBrackets(),
    placeholder('Write or paste a program here.'),
    keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...searchKeymap, ...historyKeymap, escape]),
  ];
}
