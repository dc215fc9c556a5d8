import { field, type Kind } from '../base/fields';
import { order, type RecordOf } from '../base/record-kinds';
import { text } from '../base/text';
import { colorField } from '../canvas/color-field';
import { IDENTITY } from '../canvas/geometry';
import { SHAPES } from './shapes';
import { FARTHEST } from './shapes/style';
import { TRAITS } from './traits';

export const BOARD_ID = 'board';
export const MAIN_LAYER = 'main';
export const MAX_NUMBER = 2 ** 31 - 1;
const hidden = { shown: () => false };

const traits = { ...field.parts(text('Traits', 'Eigenheiten'), TRAITS), ...hidden };

export const boardRecord = {
  kind: 'board',
  label: text('Board', 'Board'),
  help: text('What holds for the whole board.', 'Was für das ganze Board gilt.'),
  fields: {
    background: colorField(text('Background', 'Hintergrund'), '#ffffff', [
      '#ffffff',
      '#f7f5ef',
      '#fffbe6',
      '#eef4ff',
      '#1c1e22',
    ]),
    layers: field.names(text('Layers, from the bottom', 'Ebenen, von unten'), { list: 'layers', ...hidden }, [
      MAIN_LAYER,
    ]),
    traits,
  },
} as const satisfies Kind;

const limit = {
  min: 0,
  max: FARTHEST,
  half: true,
  help: text(
    'It shows only while its longer side on screen is in this range, in pixels. 0 is no limit.',
    'Es erscheint nur, solange seine längere Seite auf dem Bildschirm in diesem Bereich liegt, in Pixeln. 0 bedeutet keine Grenze.',
  ),
};

export const itemRecord = {
  kind: 'item',
  label: text('Item', 'Objekt'),
  help: text('A shape in its place.', 'Eine Form an ihrem Platz.'),
  fields: {
    name: field.string(text('Name', 'Name'), ''),
    layer: field.string(text('Layer', 'Ebene'), MAIN_LAYER, { list: 'layers', shown: ({ parent }) => !parent }),
    opacity: field.number(text('Opacity', 'Deckkraft'), 1, { min: 0, max: 1 }),
    minSize: field.number(text('Shows from', 'Sichtbar ab'), 0, limit),
    maxSize: field.number(text('Shows up to', 'Sichtbar bis'), 0, limit),
    fade: field.number(text('Fade', 'Überblendung'), 0.3, {
      min: 0,
      max: 1,
      shown: ({ minSize, maxSize }) => minSize !== 0 || maxSize !== 0,
    }),
    sticky: field.choice(
      text('Sticks', 'Haftet'),
      'no',
      {
        no: text('To the board', 'Am Board'),
        screen: text('To the screen', 'Am Bildschirm'),
        size: text('Keeps its size', 'Behält seine Größe'),
        x: text('Keeps its size and x', 'Behält Größe und x'),
        y: text('Keeps its size and y', 'Behält Größe und y'),
        view: text('Stays in sight', 'Bleibt in Sicht'),
      },
      { shown: ({ parent }) => !parent },
    ),
    locked: field.flag(text('Locked', 'Gesperrt'), false),
    tags: field.names(text('Tags', 'Tags'), { list: 'tags' }),
    number: field.integer(
      text('Its id in commands, or 0 for any', 'Seine ID in Befehlen, oder 0 für eine beliebige'),
      0,
      0,
      MAX_NUMBER,
      hidden,
    ),
    stuckIn: field.numbers(
      text('The view in which it was stuck: x, y, zoom', 'Die Ansicht, in der es angeheftet wurde: x, y, Zoom'),
      [],
      { group: 3, maxGroups: 1 },
    ),
    parent: field.string(text('Group', 'Gruppe'), '', hidden),
    order: { ...order, ...hidden },
    matrix: field.numbers(
      text('From its own units to its group’s', 'Von seinen Einheiten zu denen seiner Gruppe'),
      IDENTITY,
      { group: 6, minGroups: 1, maxGroups: 1 },
    ),
    traits,
    shape: field.part(text('Shape', 'Form'), { kind: 'rectangle' }, SHAPES),
  },
} as const satisfies Kind;

export const pageRecord = {
  kind: 'page',
  label: text('Page', 'Seite'),
  help: text('The source of a web page, in UTF-8.', 'Der Quelltext einer Webseite, in UTF-8.'),
  fields: {
    blob: field.string(text('Data', 'Daten'), ''),
    url: field.string(text('Where it came from', 'Woher sie kam'), ''),
    mediaType: field.string(text('Media type', 'Medientyp'), 'text/html'),
    modified: field.string(text('Changed, as its server said', 'Geändert, laut ihrem Server'), ''),
    sources: field.names(text('The sources of its images', 'Die Quellen ihrer Bilder'), { list: 'sources' }),
    pictures: field.names(text('The picture for each', 'Das Bild zu jeder'), { list: 'pictures' }),
  },
} as const satisfies Kind;

export const fileRecord = {
  kind: 'file',
  label: text('File', 'Datei'),
  help: text(
    'A file that is kept with the board, for its commands to read.',
    'Eine Datei, die mit dem Board gespeichert wird, damit seine Befehle sie lesen können.',
  ),
  fields: {
    name: field.string(text('Name', 'Name'), ''),
    blob: field.string(text('Data', 'Daten'), ''),
    modified: field.number(text('Changed, in ms since 1970', 'Geändert, in ms seit 1970'), 0),
  },
} as const satisfies Kind;

export type FileRecord = RecordOf<typeof fileRecord>;
export type BoardRecord = RecordOf<typeof boardRecord>;
export type Item = RecordOf<typeof itemRecord>;
export type PageRecord = RecordOf<typeof pageRecord>;
