import { field } from '../../base/fields';
import { text } from '../../base/text';
import { setting, type SettingGroup, type Settings } from '../../store/settings';
import { type Grid, ONE_COLUMN } from '../layout';

export const MAX_TRACKS = 32;

export const pairsPages = setting('notebook.view.paired', field.flag(text('Paired pages', 'Doppelseiten'), false));
export const pairOffset = setting(
  'notebook.view.pairOffset',
  field.integer(text('Offset of the first page', 'Versatz der ersten Seite'), 0, 0, 1, {
    help: text('With 1 it stands alone, as in a book.', 'Mit 1 steht sie allein, wie in einem Buch.'),
  }),
);
export const fixedTracks = setting(
  'notebook.view.fixed',
  field.choice(text('Arrange in', 'Anordnen in'), 'columns', {
    columns: text('Columns', 'Spalten'),
    rows: text('Rows', 'Zeilen'),
  }),
);
export const trackCount = setting(
  'notebook.view.count',
  field.integer(text('Number of columns or rows', 'Zahl der Spalten oder Zeilen'), 1, 1, MAX_TRACKS),
);
export const pageFlow = setting(
  'notebook.view.flow',
  field.choice(text('Pages follow each other', 'Die Seiten folgen einander'), 'across', {
    across: text('Horizontally', 'Waagerecht'),
    down: text('Vertically', 'Senkrecht'),
  }),
);
export const rightToLeft = setting(
  'notebook.view.rightToLeft',
  field.flag(text('From right to left', 'Von rechts nach links'), false),
);
export const bottomToTop = setting(
  'notebook.view.bottomToTop',
  field.flag(text('From bottom to top', 'Von unten nach oben'), false),
);

export const GRID_SETTINGS = [pairsPages, pairOffset, fixedTracks, trackCount, pageFlow, rightToLeft, bottomToTop];

export const gridIn = (settings: Settings): Grid => ({
  ...ONE_COLUMN,
  isPaired: settings.get(pairsPages),
  offset: settings.get(pairOffset),
  fixed: settings.get(fixedTracks),
  count: settings.get(trackCount),
  flow: settings.get(pageFlow),
  isRightToLeft: settings.get(rightToLeft),
  isBottomToTop: settings.get(bottomToTop),
});

const percent = { min: 1, max: 100 };
export const zoomStep = setting(
  'notebook.view.zoomStep',
  field.number(text('Zoom step of buttons and keys, in %', 'Zoomschritt von Knöpfen und Tasten, in %'), 20, percent),
);
export const wheelZoomStep = setting(
  'notebook.view.wheelZoomStep',
  field.number(text('Zoom step of the wheel, in %', 'Zoomschritt des Mausrads, in %'), 20, percent),
);
export const pixelsPerInch = setting(
  'notebook.view.pixelsPerInch',
  field.number(text('Pixels to the inch', 'Pixel pro Zoll'), 96, {
    min: 30,
    max: 400,
    help: text(
      'Makes 100% life size. View › Calibrate the screen finds it with a ruler.',
      'Damit sind 100 % lebensgroß. Ansicht › Bildschirm kalibrieren ermittelt den Wert mit einem Lineal.',
    ),
  }),
);
const room = { min: 0, max: 5000 };
export const roomBeside = setting(
  'notebook.view.roomBeside',
  field.number(text('Scroll room beside the pages, in pixels', 'Platz neben den Seiten, in Pixeln'), 0, room),
);
export const roomAbove = setting(
  'notebook.view.roomAbove',
  field.number(text('Scroll room above and below, in pixels', 'Platz darüber und darunter, in Pixeln'), 0, room),
);
export const showsScrollBars = setting(
  'notebook.view.scrollBars',
  field.flag(text('Scroll bars', 'Bildlaufleisten'), true),
);
export const fingersTurn = setting(
  'notebook.view.fingersTurn',
  field.flag(text('Two fingers turn the view', 'Zwei Finger drehen die Ansicht'), false),
);
export const appendsPage = setting(
  'notebook.pages.append',
  field.choice(text('Add an empty last page', 'Eine leere letzte Seite anfügen'), 'never', {
    never: text('Never', 'Nie'),
    writing: text('On writing on the last page', 'Beim Schreiben auf der letzten Seite'),
    scrolling: text('On scrolling to the end', 'Beim Scrollen ans Ende'),
  }),
);

export const VIEW_SETTINGS: SettingGroup = {
  title: text('Notebooks: pages and view', 'Notizbücher: Seiten und Ansicht'),
  settings: [
    ...GRID_SETTINGS,
    zoomStep,
    wheelZoomStep,
    pixelsPerInch,
    roomBeside,
    roomAbove,
    showsScrollBars,
    fingersTurn,
    appendsPage,
  ],
};
