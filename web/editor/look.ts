import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { EditorView, highlightSpecialChars, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { hangingIndent } from './hanging-indent';

const colours = HighlightStyle.define([
  { tag: tags.keyword, color: 'var(--code-keyword)' },
  { tag: [tags.atom, tags.number, tags.bool], color: 'var(--code-constant)' },
  { tag: tags.string, color: 'var(--code-string)' },
  { tag: tags.comment, color: 'var(--muted)' },
]);

const theme = EditorView.theme({
  '&': { height: '100%', fontSize: 'var(--editor-size, 0.8125rem)' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { fontFamily: 'var(--font-code)', lineHeight: '1.65' },
  '.cm-content': { padding: '0.7rem 0', caretColor: 'var(--text)', outline: 'none' },
  '.cm-gutters': { border: 'none', background: 'var(--surface)', color: 'var(--future-text)' },
  '.cm-lineNumbers .cm-gutterElement': { minWidth: '2.5rem', padding: '0 0.5rem 0 1rem' },
  '.cm-name-card': { display: 'grid', maxWidth: '22rem', padding: '0.3rem 0.6rem', whiteSpace: 'normal' },
  '.cm-tooltip': { borderRadius: '6px', boxShadow: 'var(--shadow)' },
  '.cm-tooltip.cm-completionInfo': { padding: '0' },
  '.cm-tooltip.cm-tooltip-autocomplete > ul': { fontFamily: 'var(--font-code)' },
  '.cm-tooltip-autocomplete ul li[aria-selected]': { background: 'var(--accent)', color: 'var(--on-accent)' },
  '.cm-placeholder': { color: 'var(--muted)' },
  '&.cm-focused .cm-matchingBracket': { background: 'var(--answer-soft)', boxShadow: '0 1px var(--answer)' },
  '&.cm-focused .cm-nonmatchingBracket': { background: 'var(--failure-soft)', color: 'var(--failure)' },
  '.cm-panels, .cm-tooltip': { borderColor: 'var(--border)', background: 'var(--canvas)', color: 'var(--text)' },
  '.cm-button, .cm-textfield': { border: '1px solid var(--line)', background: 'var(--surface)', fontSize: '0.75rem' },
  '.cm-searchMatch': { background: 'var(--waiting-soft)' },
  '.cm-searchMatch-selected': { outline: '1px solid var(--waiting)' },
  '.cm-current-step': {
    borderRadius: '3px',
    background: 'var(--accent-soft)',
    boxShadow: '0 0 0 1px var(--accent)',
    boxDecorationBreak: 'clone',
  },
  '.cm-error-place': { textDecoration: 'underline wavy var(--failure)', textUnderlineOffset: '3px' },
  '.cm-note-place': { textDecoration: 'underline dotted 2px var(--waiting)', textUnderlineOffset: '3px' },
});

/** What the editor and the read-only source have in common. */
export function look(label: string): Extension {
  return [
    theme,
    syntaxHighlighting(colours),
    lineNumbers(),
    highlightSpecialChars(),
    hangingIndent,
    EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
  ];
}
