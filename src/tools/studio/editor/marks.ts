import { type Extension, RangeSet, StateEffect, StateField, type Text } from "@codemirror/state";
import { Decoration, EditorView, GutterMarker, gutter } from "@codemirror/view";
import { element } from "../../../ui/dom.ts";

/** Sets the lines on which steps begin. */
export const markSteps = StateEffect.define<readonly number[]>();
/** Sets the lines of the steps that are running. */
export const markRunning = StateEffect.define<readonly number[]>();

const RUNNING = Decoration.line({ class: "running-step" });
const STEP = new (class extends GutterMarker {
  override toDOM = () => element("span", { class: "step-mark", title: "Go to this step" });
})();

/** A mark at the start of each line that an effect names. The marks move with the text. */
function lineMarks<Mark extends Decoration | GutterMarker>(effect: typeof markSteps, mark: Mark) {
  const place = (doc: Text, lines: readonly number[]) =>
    [...new Set(lines)].filter((line) => line >= 1 && line <= doc.lines).map((line) => mark.range(doc.line(line).from));
  return StateField.define<RangeSet<Decoration | GutterMarker>>({
    create: () => RangeSet.empty,
    update(marks, { changes, effects, newDoc }) {
      const lines = effects.findLast((given) => given.is(effect))?.value;
      return lines ? RangeSet.of<Decoration | GutterMarker>(place(newDoc, lines), true) : marks.map(changes);
    },
  }) as StateField<RangeSet<Mark>>;
}

const steps = lineMarks(markSteps, STEP);
const running = lineMarks(markRunning, RUNNING);

/** Lights the running step, and puts a mark to click beside each line that has a step. */
export function stepMarks(onPick: (line: number) => void): Extension {
  return [
    steps,
    running,
    EditorView.decorations.from(running),
    gutter({
      class: "step-gutter",
      markers: (view) => view.state.field(steps),
      domEventHandlers: {
        click(view, line) {
          onPick(view.state.doc.lineAt(line.from).number);
          return true;
        },
      },
    }),
  ];
}
