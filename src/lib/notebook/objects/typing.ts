import { Cell } from '../../base/cell';
import { Problem, text } from '../../base/text';
import { fieldProblem } from '../../base/validate';
import { box, type Point, transformBox, translation } from '../../canvas/geometry';
import type { NotebookEditor } from '../editor';
import { matrixOf } from '../looks';
import { textLayout } from '../looks/text';
import { type Layer, type TextObject, textRecord } from '../records';
import { optionOf } from '../toolbox';
import { viewerOf } from '../viewing/viewer';
import { setHidden } from './carrying';
import { restyled, styleOfText, type TextStyle, textStyleFields, TYPE, typeFields } from './text-style';

const [typed, styled] = [text('Type', 'Text schreiben'), text('Change text style', 'Textstil ändern')];

/** Not yet stored, and in the text tool's style. */
export const newText = (
  editor: NotebookEditor,
  layer: Layer,
  { x, y }: Point,
  given: Partial<TextObject> = {},
): TextObject =>
  restyled(editor.make(textRecord, layer, { matrix: translation(x, y), ...given }), editor.toolbox.valuesOf(TYPE));

/** The text that is being edited in place. Each key is stored as it is typed, and a text with no letters is not stored. */
export class Typing {
  readonly object = new Cell<TextObject | undefined>(undefined);
  /** In the view's pixels: the click that the caret starts at. Without, it starts at the end. */
  clicked: Point | undefined;
  #isWriting = false;
  /** Counts the times that a text was taken in hand. All that is typed in one is one step of undo. */
  #sitting = 0;

  constructor(private readonly editor: NotebookEditor) {
    const { contents, toolbox, selection, settings, drawing } = editor;
    // As by Undo, a change of colour, or another tab.
    contents.listeners.add(({ removed }) => {
      const object = this.object.value;
      if (!object || this.#isWriting) return;
      const now = contents.object(object.id);
      if (removed.includes(object.id) || !contents.pageOf(object)) this.finish();
      else if (now?.type === 'text') this.object.value = now;
    });
    selection.watch(
      (ids) => this.#isWriting || (ids.size === 1 && ids.has(this.object.value?.id ?? '')) || this.finish(),
    );
    drawing.hidden.watch((hidden) => hidden.has(this.object.value?.layer ?? '') && this.finish());
    editor.onClose(toolbox.tool.watch(() => this.finish()));
    editor.onClose(
      settings.follow([optionOf(TYPE, 'color')], () => {
        const object = this.object.value;
        if (object && !contents.get(object.id)) this.object.value = { ...object, color: toolbox.valuesOf(TYPE).color };
      }),
    );
  }

  /** Of the text in hand, or else the first that is selected, or else the tool. */
  get style(): TextStyle {
    void this.editor.notebook.stored.revision.value;
    const [first] = this.texts;
    return first ? styleOfText(first) : { ...this.editor.toolbox.valuesOf(TYPE), wrap: 0, url: '' };
  }

  /** Those that a change of style is for. */
  get texts(): TextObject[] {
    return this.object.value ? [this.object.value] : this.editor.selected.filter((object) => object.type === 'text');
  }

  edit(object: TextObject, clicked?: Point): void {
    const { editor } = this;
    this.finish();
    editor.select(editor.contents.get(object.id) ? [object] : []);
    setHidden(editor.view, [object], true);
    this.#sitting++;
    this.clicked = clicked;
    this.object.value = object;
  }

  write(words: string): void {
    const { editor } = this;
    if (!this.object.value) return;
    const object = (this.object.value = { ...this.object.value, text: words });
    const isBlank = words.trim() === '';
    this.#isWriting = true;
    try {
      editor.navigation.cancel();
      editor.notebook.edit(typed, (draft) => (isBlank ? draft.remove(object.id) : draft.put(object)), {
        merge: `type ${this.#sitting}`,
        mergeWithin: Infinity,
      });
      if (!isBlank && !editor.selection.value.has(object.id)) editor.select([object]);
    } finally {
      this.#isWriting = false;
    }
  }

  /** Scrolls to the end of the last line, if that is out of sight. */
  revealEnd(): void {
    const { editor } = this;
    const object = this.object.value;
    const page = object && editor.contents.pageOf(object);
    if (!page) return;
    const { ops, height } = textLayout(object, editor.drawing.measure);
    const x = object.text.endsWith('\n') || ops.length === 0 ? 0 : ops.at(-1)!.x + ops.at(-1)!.width;
    editor.part(viewerOf).reveal(page.id, transformBox(matrixOf(object), box(x, height - object.size, x, height)));
  }

  /** For the tool too. */
  restyle(change: Partial<TextStyle>): void {
    const { editor, texts } = this;
    const entries = Object.entries(change) as [keyof TextStyle, unknown][];
    for (const [name, value] of entries) {
      const problem = fieldProblem(textStyleFields[name], value);
      if (problem) throw new Problem(problem);
    }
    for (const [name, value] of entries) if (name in typeFields) editor.toolbox.set(TYPE, name, value);
    const [next, isStored] = [
      texts.map((each) => restyled(each, change)),
      texts.every(({ id }) => editor.contents.get(id)),
    ];
    if (isStored) editor.edit(styled, (draft) => draft.putAll(next), `style ${texts[0]?.id} ${entries[0]?.[0]}`);
    else this.object.value = next[0];
  }

  /** Says whether there was one. It stays selected. */
  finish(): boolean {
    const object = this.object.value;
    if (!object) return false;
    this.object.value = undefined;
    setHidden(this.editor.view, [object], false);
    return true;
  }
}

export const typingOf = (editor: NotebookEditor): Typing => new Typing(editor);
