import type { Extension } from "@codemirror/state";
import { Decoration, EditorView, MatchDecorator, ViewPlugin, type ViewUpdate } from "@codemirror/view";

const indents = new MatchDecorator({
  regexp: /^ +/g,
  decorate: (add, from, to) => add(from, from, Decoration.line({ attributes: { style: `--indent:${to - from}` } })),
});

/** Lines of dialogue are long, so they wrap. The style sheet hangs the rest of a line under its `--indent`. */
export const wrapping: Extension = [
  EditorView.lineWrapping,
  ViewPlugin.define(
    (view) => ({
      marks: indents.createDeco(view),
      update({ view, docChanged, viewportChanged }: ViewUpdate) {
        if (docChanged || viewportChanged) this.marks = indents.createDeco(view);
      },
    }),
    { decorations: ({ marks }) => marks },
  ),
];
