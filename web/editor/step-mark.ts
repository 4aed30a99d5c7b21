import { StateEffect, StateField, type Range, type Text } from '@codemirror/state';
import { Decoration, EditorView, type BlockInfo, type DecorationSet } from '@codemirror/view';

export interface Span {
  readonly from: number;
  readonly to: number;
}

const MAX_MARKED_LINES = 200;
const SCROLL_MARGIN_PX = 48;
const MARK = Decoration.mark({ class: 'cm-current-step' });
const setMark = StateEffect.define<Span | undefined>();

/** Marks the current step's expression. */
export const stepMark = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { changes, effects, newDoc }) {
    const effect = effects.findLast((candidate) => candidate.is(setMark));
    if (effect === undefined) return marks.map(changes);
    return effect.value === undefined ? Decoration.none : Decoration.set(markLines(newDoc, effect.value));
  },
  provide: (field) => EditorView.outerDecorations.from(field),
});

export function markStep(view: EditorView, span: Span | undefined): void {
  view.dispatch({ effects: setMark.of(span) });
}

/** Scrolls the editor to a span, its start first. CodeMirror's own way would scroll the page too, which on a phone hides the view. */
export function reveal(view: EditorView, { from, to }: Span): void {
  const blockAt = (offset: number): BlockInfo => view.lineBlockAt(Math.min(offset, view.state.doc.length));
  view.requestMeasure({
    key: reveal,
    read: () => ({ top: blockAt(from).top, bottom: blockAt(to).bottom }),
    write({ top, bottom }) {
      const { scrollTop, clientHeight } = view.scrollDOM;
      const showingBottom = Math.max(scrollTop, bottom + SCROLL_MARGIN_PX - clientHeight);
      view.scrollDOM.scrollTop = Math.min(showingBottom, top - SCROLL_MARGIN_PX);
    },
  });
}

/** A mark for each line, without its indentation. */
function markLines(doc: Text, { from, to }: Span): Range<Decoration>[] {
  let lineStart = from;
  return doc
    .sliceString(from, to)
    .split('\n', MAX_MARKED_LINES)
    .flatMap((line) => {
      const [start, end] = [lineStart + line.search(/\S/), lineStart + line.trimEnd().length];
      lineStart += line.length + 1;
      return line.trim() === '' ? [] : [MARK.range(start, end)];
    });
}
