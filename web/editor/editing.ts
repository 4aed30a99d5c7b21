import { closeBrackets, closeBracketsKeymap, completionStatus } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { bracketMatching } from '@codemirror/language';
import { searchKeymap, searchPanelOpen } from '@codemirror/search';
import { Prec, type Extension } from '@codemirror/state';
import { keymap, placeholder, type Command } from '@codemirror/view';

/** The habits of a code editor. Tab is left to move the focus, and Escape calls `leave`. */
export function editing(leave: () => void): Extension {
  const escape: Command = ({ state }) => {
    const closesSomething = completionStatus(state) === 'active' || searchPanelOpen(state);
    if (!closesSomething) leave();
    return !closesSomething;
  };
  return [
    history(),
    bracketMatching(),
    closeBrackets(),
    placeholder('Write or paste a program here.'),
    keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...searchKeymap, ...historyKeymap]),
    Prec.highest(keymap.of([{ key: 'Escape', run: escape }])),
  ];
}
