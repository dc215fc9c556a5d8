import { field } from '../../base/fields';
import { clamp } from '../../base/numbers';
import { text, type Text } from '../../base/text';
import { translation } from '../../canvas/geometry';
import type { Draft } from '../../store/draft';
import type { NotebookEditor } from '../editor';
import type { Each } from '../pages/each';
import { addLayer, copyLayer } from '../pages/layer-edits';
import { addPage, setPaper } from '../pages/page-edits';
import { paperOf } from '../pages/paper';
import { inkNamed } from '../palette';
import { layerRecord, MAX_LENGTH, pageRecord, strokeRecord, textRecord } from '../records';
import { checked, optionsIn, pageIn, pagesIn } from './arguments';

type Change = (draft: Draft, each: Each) => unknown;

/** Checks a script's arguments at once, and gives one step of undo that is made later. */
export type ScriptEdit = (editor: NotebookEditor, ...args: unknown[]) => readonly [action: Text, change: Change];

const { width, height, color, ruling } = pageRecord.fields;
const PAPER = { width, height, color, ruling };
const coordinate = field.number(text('Coordinate', 'Koordinate'), 0, { min: -MAX_LENGTH, max: MAX_LENGTH });
const FACTOR = field.number(text('Factor', 'Faktor'), 1, { min: 0.01, max: 100 });
const TYPE = textRecord.fields;
const INK = strokeRecord.fields;

const inked = <T extends { color?: string }>(values: T): T =>
  values.color === undefined ? values : { ...values, color: inkNamed(values.color) };

export const EDITS: Readonly<Record<string, ScriptEdit>> = {
  setPaper(editor, which, given) {
    const [pages, paper] = [pagesIn(editor, which), inked(optionsIn(PAPER, given))];
    return [
      text('Change paper', 'Papier ändern'),
      (draft, each) =>
        setPaper(
          draft,
          pages.filter(({ background }) => background === 'paper'),
          paper,
          each,
        ),
    ];
  },

  addPage(editor, after, given) {
    const [page, paper, { contents }] = [pageIn(editor, after), inked(optionsIn(PAPER, given)), editor];
    return [
      text('Add page', 'Seite hinzufügen'),
      (draft) =>
        addPage(draft, contents, contents.indexOf(page.id) + 1, { ...paperOf(page), background: 'paper', ...paper }),
    ];
  },

  addLayer(editor, which, given = '') {
    const [pages, name] = [pagesIn(editor, which), checked('name', layerRecord.fields.name, given)];
    return [
      text('New layer', 'Neue Ebene'),
      (draft, each) => each(pages, (page) => draft.update(addLayer(draft, editor.contents, page), { name })),
    ];
  },

  copyLayers(editor, from, to) {
    const [source, goal, { contents }] = [pageIn(editor, from), pageIn(editor, to), editor];
    return [
      text('Copy layers', 'Ebenen kopieren'),
      (draft, each) => {
        let order = Math.floor(contents.layersOf(goal.id).at(-1)?.order ?? 0);
        for (const layer of contents.layersOf(source.id))
          copyLayer(draft, contents, layer, { page: goal.id, order: ++order }, each);
      },
    ];
  },

  scaleFonts(editor, which, given) {
    const [pages, factor] = [pagesIn(editor, which), checked('factor', FACTOR, given)];
    return [
      text('Scale fonts', 'Schriften skalieren'),
      (draft, each) => {
        const texts = pages.flatMap(({ id }) => editor.contents.objectsOn(id).filter((one) => one.type === 'text'));
        each(texts, (one) => draft.update(one, { size: clamp(one.size * factor, TYPE.size.min!, TYPE.size.max!) }));
      },
    ];
  },

  addText(editor, number, given) {
    const fields = {
      x: coordinate,
      y: coordinate,
      text: TYPE.text,
      font: TYPE.font,
      size: TYPE.size,
      color: TYPE.color,
    };
    const [page, { x = 0, y = 0, ...values }] = [pageIn(editor, number), inked(optionsIn(fields, given))];
    if (!values.text) throw new Error('text: expected some words.');
    return [
      text('Add text', 'Text einfügen'),
      (draft) => draft.put(editor.make(textRecord, editor.layerOn(page), { ...values, matrix: translation(x, y) })),
    ];
  },

  addStrokes(editor, number, given) {
    const page = pageIn(editor, number);
    if (!Array.isArray(given)) throw new Error('Expected a list of strokes.');
    const fields = { points: INK.points, tool: INK.tool, color: INK.color, width: INK.width, fill: INK.fill };
    const strokes = given.map((one: unknown) => inked(optionsIn(fields, one)));
    for (const { points } of strokes)
      if (!points?.every((value) => Math.abs(value) <= MAX_LENGTH))
        throw new Error(`points: expected x and y by turns, each within ±${MAX_LENGTH}.`);
    return [
      text('Add strokes', 'Striche einfügen'),
      (draft, each) => each(strokes, (values) => draft.put(editor.make(strokeRecord, editor.layerOn(page), values))),
    ];
  },
};
