import { field, type Values, withDefaults } from '../../base/fields';
import { excerpt, text } from '../../base/text';
import { colorField } from '../../canvas/color-field';
import type { DisplayList, Op } from '../../canvas/display-list';
import { box, inflate, translation } from '../../canvas/geometry';
import { rectangle } from '../../canvas/path';
import { shapeKind } from '../../canvas/shape-kind';
import { layOutText, type Measure } from '../../canvas/text-layout';
import { color, FARTHEST, fill, fontOf, INK, NONE, paintOf, typeFields } from './style';

const hidden = { shown: () => false };
const always = { shown: undefined };
export const PAGE_WIDTHS = { min: 40, max: 100_000 };
const STATE_COLORS = { unvisited: '#1a56c4', visited: '#7a35b5', active: '#d9363e', notloaded: '#6b707b' };

const pageFields = {
  url: field.string(text('Address or file', 'Adresse oder Datei'), '', hidden),
  page: field.string(text('The page’s record', 'Der Datensatz der Seite'), '', hidden),
  width: field.number(text('Width', 'Breite'), 640, PAGE_WIDTHS),
  color,
  fill: { ...fill, default: '#ffffff' },
  border: colorField(text('Border', 'Rand'), '#c9ccd3', [NONE, '#c9ccd3', INK]),
  borderWidth: field.number(text('Border width', 'Randbreite'), 1, { min: 0, max: FARTHEST }),
  font: { ...typeFields.font, shown: ({ face }: Readonly<Record<string, unknown>>) => !face },
  face: { ...typeFields.face, shown: ({ face }: Readonly<Record<string, unknown>>) => face !== '' },
  fontSize: { ...typeFields.fontSize, ...always, default: 16 },
  bold: { ...typeFields.bold, ...hidden },
  italic: { ...typeFields.italic, ...hidden },
};

export type PageValues = Values<typeof pageFields>;

export interface PageLayout {
  readonly height: number;
  /** Without the links, which their anchors draw. */
  readonly ops: DisplayList;
  readonly links: readonly DisplayList[];
  /** How far down each element with an id or a name lies. */
  readonly targets: ReadonlyMap<string, number>;
}

/** The pages that have been read, by the ids of their records. An id stands for one content, so all boards share them. */
export const READ_PAGES = new Map<string, { layOut(values: PageValues, measure: Measure): PageLayout }>();

/** Until a page is there, its address stands in. */
function standIn(values: PageValues, measure: Measure): Pick<PageLayout, 'height' | 'ops'> {
  const { url, width, fontSize } = values;
  const style = {
    font: fontOf(values),
    color: STATE_COLORS.notloaded,
    width: Math.max(fontSize, width - 2 * fontSize),
  };
  const { ops, height } = layOutText(excerpt(url, 200), style, measure);
  return { ops: [{ op: 'group', ops, matrix: translation(fontSize, fontSize) }], height: height + 2 * fontSize };
}

export const pageShape = shapeKind({
  kind: 'html',
  label: text('Web page', 'Webseite'),
  help: text(
    'A page of HTML, kept with the board. Its scripts never run.',
    'Eine HTML-Seite, die mit dem Board gespeichert wird. Ihre Skripte laufen nie.',
  ),
  fields: pageFields,
  stretch: ({ width }, by) => ({ width: Math.min(Math.max(width * by.width, PAGE_WIDTHS.min), PAGE_WIDTHS.max) }),
  look(values, { measure }) {
    const { ops, height } = READ_PAGES.get(values.page)?.layOut(values, measure) ?? standIn(values, measure);
    const body = box(0, 0, values.width, height);
    const [clip, border] = [rectangle(body), paintOf(values.border)];
    const width = Math.min(values.borderWidth, values.width / 2, height / 2);
    const edge: Op[] =
      border && width > 0
        ? [{ op: 'path', path: rectangle(inflate(body, -width / 2)), stroke: { color: border, width, join: 'miter' } }]
        : [];
    return {
      display: [{ op: 'group', clip, ops: [{ op: 'path', path: clip, fill: paintOf(values.fill) }, ...ops, ...edge] }],
      clip,
      hit: 'box',
    };
  },
});

export const anchorShape = shapeKind({
  kind: 'htmlanchor',
  label: text('Link on a page', 'Link auf einer Seite'),
  help: text('One link of the web page that holds it.', 'Ein Link der Webseite, die ihn enthält.'),
  fields: {
    link: field.integer(
      text('Its place among the page’s links', 'Sein Platz unter den Links der Seite'),
      0,
      0,
      1e6,
      hidden,
    ),
    url: field.string(text('Leads to', 'Führt zu'), '', hidden),
    anchorName: field.string(text('Its name in the page', 'Sein Name in der Seite'), '', hidden),
    picture: field.string(text('Picture', 'Bild'), '', hidden),
    isMap: field.flag(text('Image map', 'Verweissensitive Grafik'), false, hidden),
    opened: field.string(text('The page that it has opened', 'Die Seite, die er geöffnet hat'), '', hidden),
    pen: { ...colorField(text('Colour', 'Farbe'), NONE, [NONE, INK]), ...hidden },
    state: field.choice(text('State', 'Zustand'), 'unvisited', {
      unvisited: text('Not visited', 'Nicht besucht'),
      visited: text('Visited', 'Besucht'),
      active: text('Pressed', 'Gedrückt'),
      notloaded: text('Not loaded', 'Nicht geladen'),
    }),
  },
  references: ['opened'],
  // Its page says where it lies.
  follows: () => [],
  look({ link, state, pen }, { group, measure }) {
    const page = group?.kind === pageShape.kind ? withDefaults(pageFields, group) : undefined;
    const ops = (page && READ_PAGES.get(page.page)?.layOut(page, measure).links[link]) ?? [];
    const paint = paintOf(pen) ?? STATE_COLORS[state];
    return {
      display: ops.map((op) =>
        op.op === 'text' ? { ...op, color: paint } : op.op === 'path' ? { ...op, fill: paint } : op,
      ),
    };
  },
});
