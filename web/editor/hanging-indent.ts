import { RangeSetBuilder, type Extension } from '@codemirror/state';
import { Decoration, EditorView, ViewPlugin, type DecorationSet, type ViewUpdate } from '@codemirror/view';

const HANG = 2;
/** Deeper than this, a narrow pane would have no room left for the text. */
const MAX_COLUMNS = 16;

function hangsOf({ state: { doc }, viewport }: EditorView): DecorationSet {
  const builder = new RangeSetBuilder<Decoration>();
  for (let number = doc.lineAt(viewport.from).number; number <= doc.lineAt(viewport.to).number; number++) {
    const { from, text } = doc.line(number);
    const columns = Math.min(MAX_COLUMNS, text.search(/[^ ]|$/) + HANG);
    builder.add(from, from, Decoration.line({ attributes: { style: `--hang: ${columns}ch` } }));
  }
  return builder.finish();
}

class Hangs {
  decorations: DecorationSet;

  constructor(view: EditorView) {
    this.decorations = hangsOf(view);
  }

  update({ docChanged, viewportChanged, view }: ViewUpdate): void {
    if (docChanged || viewportChanged) this.decorations = hangsOf(view);
  }
}

/** Wraps long lines under their own indentation, since Lisp is read by its shape. */
export const hangingIndent: Extension = [
  EditorView.lineWrapping,
  ViewPlugin.fromClass(Hangs, { decorations: ({ decorations }) => decorations }),
  EditorView.theme({
    '.cm-line': {
      padding: '0 0.6rem 0 calc(0.4rem + var(--hang, 0px))',
      textIndent: 'calc(-1 * var(--hang, 0px))',
      '& *': { textIndent: '0' },
    },
  }),
];
