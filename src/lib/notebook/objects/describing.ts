import { excerpt, joinTexts, text, type Text, verbatim } from '../../base/text';
import { heightOf, transformBox, widthOf } from '../../canvas/geometry';
import type { NotebookEditor } from '../editor';
import { OBJECT_KINDS, type PageObject } from '../records';
import { shownObjects } from './bounds';
import type { Hold } from './transforming';

/** In characters. */
const LONGEST = 200;

function nameOf(object: PageObject): Text {
  const { label } = OBJECT_KINDS.find(({ kind }) => kind === object.type)!;
  const words = object.type === 'text' ? object.text : object.type === 'formula' ? object.source : '';
  return words ? joinTexts([label, verbatim(excerpt(words, LONGEST))], ': ') : label;
}

/** What a screen reader says of the selection: what it is, and where in points. */
export function describe(editor: NotebookEditor, { page, objects, box, matrix }: Hold): Text {
  const place = transformBox(matrix, box);
  const [x, y, width, height] = [place.minX, place.minY, widthOf(place), heightOf(place)].map(Math.round);
  const [number, angle] = [
    editor.contents.indexOf(page.id) + 1,
    Math.round((Math.atan2(matrix[1], matrix[0]) * 180) / Math.PI),
  ];
  const all = objects.length === 1 ? shownObjects(editor, page) : [];
  const rank = all.findIndex(({ id }) => id === objects[0]!.id) + 1;
  const what =
    objects.length === 1
      ? [nameOf(objects[0]!), text(`${rank} of ${all.length}`, `${rank} von ${all.length}`)]
      : [text(`${objects.length} objects`, `${objects.length} Objekte`)];
  const where = text(
    `page ${number} at ${x}, ${y}, size ${width} by ${height}`,
    `Seite ${number} bei ${x}, ${y}, Größe ${width} mal ${height}`,
  );
  return joinTexts(
    [...what, where, ...(angle === 0 ? [] : [text(`turned by ${angle}°`, `um ${angle}° gedreht`)])],
    '; ',
  );
}
