import { createRecord } from '../../base/record-kinds';
import { text } from '../../base/text';
import { box, heightOf, translation, widthOf } from '../../canvas/geometry';
import { formulaRecord, imageRecord, MAX_LENGTH, type PageObject, textRecord } from '../records';
import { attachmentOf, pictureIdOf } from './attachments';
import { fromBase64 } from '../../files/base64';
import { INK_NAMES } from './colors';
import { ORIGINAL, OURS, parseOurs } from './kept';
import type { Element } from './markup';
import { MAX_COORDINATE } from './read-strokes';
import { oursIn, type Reading, take } from './reading';

const ANYWHERE = [-MAX_COORDINATE, MAX_COORDINATE];
const { font, size, color } = textRecord.fields;

const noPicture = text('An image could not be read, and was skipped.', 'Ein Bild war unlesbar und wurde übersprungen.');
const noFormula = text(
  'The picture of a formula could not be read. Its source is kept.',
  'Das Bild einer Formel war unlesbar. Ihr Quelltext bleibt erhalten.',
);

/** A `text` or a `link`. Like the others, still without id, layer and order. */
export function readText(reading: Reading, element: Element): PageObject[] {
  const [x, y] = ['x', 'y'].map((name) => reading.number(element, name, 0, ANYWHERE)) as [number, number];
  return [
    createRecord(textRecord, '', {
      matrix: translation(x, y),
      text: reading.words(element.text),
      font: reading.words(take(element, 'font') ?? font.default),
      size: reading.number(element, 'size', size.default, [size.min!, size.max!]),
      color: reading.color(element, INK_NAMES, color.default),
      wrap: Math.max(0, reading.number(element, 'wrap', 0, [-MAX_LENGTH, MAX_LENGTH], false)),
      align: reading.choice(element, 'align', ['left', 'center', 'right'] as const),
      justify: reading.choice(element, 'justify', ['false', 'true']) === 'true',
      url: reading.words(take(element, 'url')),
      ...oursIn(element, textRecord),
    }),
  ];
}

/** An `image` or a `teximage`. */
export async function readPictured(reading: Reading, element: Element): Promise<PageObject[]> {
  const edges = ['left', 'top', 'right', 'bottom'].map((name) => reading.number(element, name, 0, ANYWHERE));
  const place = box(...(edges as [number, number, number, number]));
  // A turned image travels as a formula, which alone can hold a PDF.
  const isFormula = element.name === 'teximage' && parseOurs(element.attributes.get(OURS)).type !== imageRecord.kind;
  const path = element.children.find(({ name }) => name === 'attachment')?.attributes.get('path');
  const original = take(element, ORIGINAL);
  const found =
    path === undefined
      ? await attachmentOf(element.end ? fromBase64(original ?? element.text) : undefined, 'picture')
      : await reading.find(path, 'picture', reading.container.entry !== undefined);
  const isBare = element.end > 0 && path === undefined && !element.text.trim();
  if (found) await reading.keepPicture(found);
  else if (!isBare) reading.lost(isFormula ? noFormula : noPicture);
  if (!found && !isFormula && !isBare) return [];
  const [source, kind] = [
    element.name === 'teximage' && take(element, 'text'),
    isFormula ? formulaRecord : imageRecord,
  ];
  const side = (length: number): number => Math.min(MAX_LENGTH, Math.round(length * 1e8) / 1e8);
  const values = {
    matrix: translation(place.minX, place.minY),
    width: side(widthOf(place)),
    height: side(heightOf(place)),
    picture: found ? pictureIdOf(found) : '',
    ...oursIn(element, kind),
  };
  if (!isFormula) return [createRecord(imageRecord, '', values)];
  // Early releases counted the source's bytes, which would be wrong after an edit.
  take(element, 'texlength');
  return [createRecord(formulaRecord, '', { ...values, source: reading.words(source || '') })];
}
