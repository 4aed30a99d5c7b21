import { closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { searchKeymap } from '@codemirror/search';
import type { Extension } from '@codemirror/state';
import { keymap } from '@codemirror/view';
import { nameHelp } from './name-help';

/** Closing brackets, find and replace, and help with names. */
export const aids: Extension = [closeBrackets(), keymap.of([...closeBracketsKeymap, ...searchKeymap]), nameHelp];
