import { field, type Kind } from '../base/fields';
import { order, type RecordOf } from '../base/record-kinds';
import type { DocRecord } from '../base/records';
import { text } from '../base/text';
import { colorField } from '../canvas/color-field';
import { IDENTITY } from '../canvas/geometry';

// Lengths are points of 1/72 inch from the top left of the page, y down.

export const NOTEBOOK_ID = 'notebook';
export const A4 = { width: 595.27559, height: 841.88976 };
/** Some 350 metres, which leaves room for a long roll. */
export const MAX_LENGTH = 1e6;
export const MAX_POINTS = 1_000_000;
/** In points, by the names that Xournal++'s files use. */
export const NAMED_DASHES = { dash: [6, 3], dashdot: [6, 3, 0.5, 3], dot: [0.5, 3] } as const;
export const INKS = [
  '#000000',
  '#3333cc',
  '#ff0000',
  '#008000',
  '#808080',
  '#00c0ff',
  '#00ff00',
  '#ff00ff',
  '#ff8000',
  '#ffff00',
  '#ffffff',
];
export const PAPERS = ['#ffffff', '#ffff80', '#ffc0d4', '#ffc080', '#a0e8ff', '#80ffc0'];

const hidden = { shown: () => false };
const length = { min: 1, max: MAX_LENGTH, half: true };

export const notebookRecord = {
  kind: 'notebook',
  label: text('Notebook', 'Notizbuch'),
  help: text('What holds for the whole notebook.', 'Was für das ganze Notizbuch gilt.'),
  fields: {
    extent: field.choice(text('Paper', 'Papier'), 'pages', {
      pages: text('Fixed pages', 'Feste Seiten'),
      roll: text('An endless roll', 'Eine endlose Rolle'),
      unbounded: text('Unbounded', 'Unbegrenzt'),
    }),
    pdf: field.string(
      text('The picture that is its PDF file, if at hand', 'Das Bild, das seine PDF-Datei ist, falls vorhanden'),
      '',
      hidden,
    ),
    pdfPath: field.string(text('Where the PDF file was', 'Wo die PDF-Datei lag'), '', hidden),
    isPdfAttached: field.flag(text('Keep a copy of the PDF file with it', 'Eine Kopie der PDF-Datei anhängen'), false),
  },
} as const satisfies Kind;

export const pageRecord = {
  kind: 'page',
  label: text('Page', 'Seite'),
  help: text('A sheet and its background.', 'Ein Blatt und sein Hintergrund.'),
  fields: {
    order: { ...order, ...hidden },
    width: field.number(text('Width', 'Breite'), A4.width, length),
    height: field.number(text('Height', 'Höhe'), A4.height, length),
    background: field.choice(text('Background', 'Hintergrund'), 'paper', {
      paper: text('Paper', 'Papier'),
      picture: text('Image', 'Bild'),
      pdf: text('PDF page', 'PDF-Seite'),
    }),
    backgroundName: field.string(text('Name of the background', 'Name des Hintergrunds'), '', hidden),
    color: colorField(text('Colour', 'Farbe'), '#ffffff', PAPERS),
    ruling: field.choice(text('Ruling', 'Lineatur'), 'plain', {
      plain: text('Plain', 'Blanko'),
      ruled: text('Ruled', 'Liniert'),
      lined: text('Ruled with margin', 'Liniert mit Rand'),
      graph: text('Graph', 'Kariert'),
      staves: text('Staves', 'Notenlinien'),
      dotted: text('Dotted', 'Gepunktet'),
      isodotted: text('Isometric dots', 'Isometrische Punkte'),
      isograph: text('Isometric graph', 'Isometrisches Raster'),
    }),
    config: field.string(
      text('Spacing and colours of the ruling, as key=value', 'Abstände und Farben der Lineatur, als Schlüssel=Wert'),
      '',
      hidden,
    ),
    picture: field.string(text('Its picture, if at hand', 'Sein Bild, falls vorhanden'), '', hidden),
    picturePath: field.string(text('Where the picture was', 'Wo das Bild lag'), '', hidden),
    pdfPage: field.integer(text('PDF page', 'PDF-Seite'), 1, 1, 1e6, hidden),
    turns: field.integer(
      text('Quarter turns of the background, clockwise', 'Vierteldrehungen des Hintergrunds im Uhrzeigersinn'),
      0,
      0,
      3,
      hidden,
    ),
  },
} as const satisfies Kind;

export const layerRecord = {
  kind: 'layer',
  label: text('Layer', 'Ebene'),
  help: text('It belongs to one page, and holds objects.', 'Sie gehört zu einer Seite und enthält Objekte.'),
  fields: {
    page: field.string(text('Page', 'Seite'), '', hidden),
    order: { ...order, ...hidden },
    name: field.string(text('Name', 'Name'), ''),
  },
} as const satisfies Kind;

const common = {
  layer: field.string(text('Layer', 'Ebene'), '', hidden),
  order: { ...order, ...hidden },
  recording: field.string(
    text('The recording that it was made during', 'Die Aufnahme, während der es entstand'),
    '',
    hidden,
  ),
  recordedAt: field.number(text('When in that recording, in ms', 'Wann in dieser Aufnahme, in ms'), 0, {
    min: 0,
    ...hidden,
  }),
};
const color = colorField(text('Colour', 'Farbe'), '#000000', INKS);
const matrix = field.numbers(
  text('From its own units to the page’s', 'Von seinen Einheiten zu denen der Seite'),
  IDENTITY,
  { group: 6, minGroups: 1, maxGroups: 1 },
);
const pictured = {
  ...common,
  matrix,
  width: field.number(text('Width', 'Breite'), 100, { min: 0, max: MAX_LENGTH, ...hidden }),
  height: field.number(text('Height', 'Höhe'), 100, { min: 0, max: MAX_LENGTH, ...hidden }),
  picture: field.string(text('Picture', 'Bild'), '', hidden),
};
const perPoint = { group: 1, maxGroups: MAX_POINTS };

export const strokeRecord = {
  kind: 'stroke',
  label: text('Stroke', 'Strich'),
  help: text('A line of ink. Shapes are strokes too.', 'Eine Linie aus Tinte. Auch Formen sind Striche.'),
  fields: {
    ...common,
    tool: field.choice(text('Tool', 'Werkzeug'), 'pen', {
      pen: text('Pen', 'Stift'),
      highlighter: text('Highlighter', 'Textmarker'),
      eraser: text('Whiteout', 'Deckweiß'),
    }),
    color,
    width: field.number(text('Width', 'Stärke'), 1.41, { min: 0, max: MAX_LENGTH }),
    dash: field.numbers(text('Dashes and gaps by turns, in points', 'Striche und Lücken im Wechsel, in Punkt'), [], {
      group: 1,
      maxGroups: 64,
    }),
    cap: field.choice(text('Ends', 'Enden'), 'round', {
      round: text('Round', 'Rund'),
      butt: text('Cut off', 'Abgeschnitten'),
      square: text('Square', 'Eckig'),
    }),
    fill: field.integer(
      text(
        'Opacity of the fill from 0 to 255, or −1 for none',
        'Deckkraft der Füllung von 0 bis 255 oder −1 für keine',
      ),
      -1,
      -1,
      255,
    ),
    points: field.numbers(text('x and y by turns', 'x und y im Wechsel'), [0, 0, 0, 0], {
      group: 2,
      minGroups: 2,
      maxGroups: MAX_POINTS,
    }),
    widths: field.numbers(
      text('The width of each segment, if they differ', 'Die Stärke jedes Abschnitts, falls sie sich unterscheiden'),
      [],
      perPoint,
    ),
    times: field.numbers(
      text(
        'For each point, the ms since the point or activity before',
        'Für jeden Punkt die ms seit dem Punkt oder der Tätigkeit davor',
      ),
      [],
      perPoint,
    ),
  },
} as const satisfies Kind;

export const textRecord = {
  kind: 'text',
  label: text('Text', 'Text'),
  help: text(
    'Typed text. Its origin is its top left corner.',
    'Getippter Text. Sein Ursprung ist seine linke obere Ecke.',
  ),
  fields: {
    ...common,
    matrix,
    text: field.string(text('Text', 'Text'), '', { multiline: true }),
    font: field.string(text('Font, such as Serif Bold Italic', 'Schrift, etwa Serif Bold Italic'), 'Sans'),
    size: field.number(text('Size', 'Größe'), 12, { min: 0.01, max: 10_000 }),
    color,
    wrap: field.number(text('Wraps at this width, or 0', 'Bricht bei dieser Breite um, oder 0'), 0, {
      min: 0,
      max: MAX_LENGTH,
    }),
    align: field.choice(text('Alignment', 'Ausrichtung'), 'left', {
      left: text('Left', 'Links'),
      center: text('Centre', 'Mitte'),
      right: text('Right', 'Rechts'),
    }),
    justify: field.flag(text('Justified', 'Blocksatz'), false),
    url: field.string(text('Link', 'Link'), ''),
  },
} as const satisfies Kind;

export const imageRecord = {
  kind: 'image',
  label: text('Image', 'Bild'),
  help: text('A picture in its place.', 'Ein Bild an seinem Platz.'),
  fields: pictured,
} as const satisfies Kind;

export const formulaRecord = {
  kind: 'formula',
  label: text('Formula', 'Formel'),
  help: text('TeX, and the picture that it gave.', 'TeX und das Bild, das daraus entstand.'),
  fields: { ...pictured, color, source: field.string(text('TeX', 'TeX'), '', { multiline: true }) },
} as const satisfies Kind;

export const recordingRecord = {
  kind: 'recording',
  label: text('Recording', 'Aufnahme'),
  help: text('Sound that objects can be linked to.', 'Ton, mit dem Objekte verknüpft sein können.'),
  fields: {
    name: field.string(text('Name of its file', 'Name ihrer Datei'), ''),
    blob: field.string(text('Data, if at hand', 'Daten, falls vorhanden'), '', hidden),
    mediaType: field.string(text('Media type', 'Medientyp'), 'audio/ogg', hidden),
    isUnfinished: field.flag(text('Its file is still being made', 'Ihre Datei entsteht noch'), false, hidden),
  },
} as const satisfies Kind;

type Typed<K extends Kind> = RecordOf<K> & { readonly type: K['kind'] };

export type NotebookRecord = Typed<typeof notebookRecord>;
export type Page = Typed<typeof pageRecord>;
export type Layer = Typed<typeof layerRecord>;
export type Stroke = Typed<typeof strokeRecord>;
export type TextObject = Typed<typeof textRecord>;
export type ImageObject = Typed<typeof imageRecord>;
export type Formula = Typed<typeof formulaRecord>;
export type Recording = Typed<typeof recordingRecord>;
/** What lies on a layer. */
export type PageObject = Stroke | TextObject | ImageObject | Formula;

export const OBJECT_KINDS = [strokeRecord, textRecord, imageRecord, formulaRecord] as const;
const OBJECT_TYPES = new Set<string | undefined>(OBJECT_KINDS.map(({ kind }) => kind));

export const isPage = (record: DocRecord | undefined): record is Page => record?.type === pageRecord.kind;
export const isLayer = (record: DocRecord | undefined): record is Layer => record?.type === layerRecord.kind;
export const isStroke = (record: DocRecord | undefined): record is Stroke => record?.type === strokeRecord.kind;
export const isPageObject = (record: DocRecord | undefined): record is PageObject => OBJECT_TYPES.has(record?.type);
