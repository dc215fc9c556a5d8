import { joinTexts, text, type Text } from '../../base/text';

/** What a file cannot hold, or shows in another way. */
export const LOSSES = {
  fill: text('Fills are left out', 'Füllungen entfallen'),
  cap: text('Cut-off and square ends become round', 'Abgeschnittene und eckige Enden werden rund'),
  dash: text('Dashed and dotted lines become solid', 'Gestrichelte und gepunktete Linien werden durchgezogen'),
  times: text('Stroke times are left out', 'Strichzeiten entfallen'),
  recording: text('Recordings and the links to them are left out', 'Aufnahmen und ihre Verknüpfungen entfallen'),
  name: text('Names of layers and backgrounds are left out', 'Namen von Ebenen und Hintergründen entfallen'),
  config: text('Rulings lose their own spacing and colours', 'Lineaturen verlieren eigene Abstände und Farben'),
  ruling: text('Staves, dots and isometric rulings become plain', 'Notenlinien, Punkte und Isometrie werden blanko'),
  formula: text('Formulas become images', 'Formeln werden zu Bildern'),
  formulaSource: text(
    'Formulas that cannot be drawn here become their source text',
    'Formeln, die sich hier nicht zeichnen lassen, werden zu ihrem Quelltext',
  ),
  link: text('Links become text', 'Links werden zu Text'),
  newLink: text('Older releases of Xournal++ do not show links', 'Ältere Versionen von Xournal++ zeigen keine Links'),
  layout: text('Texts lose their wrapping and alignment', 'Texte verlieren Umbruch und Ausrichtung'),
  unknown: text('Elements of other programs are left out', 'Elemente anderer Programme entfallen'),
  upright: text('Turned and stretched objects stand upright', 'Gedrehte und verzerrte Objekte stehen aufrecht'),
  shownUpright: text(
    'Only in Xournal++, turned objects stand upright',
    'Nur in Xournal++ stehen gedrehte Objekte aufrecht',
  ),
  turnedBack: text('Turned pages are turned back, with their ink', 'Gedrehte Seiten werden samt Tinte zurückgedreht'),
  shownTurnedBack: text(
    'Only in Xournal++, turned pages are turned back',
    'Nur in Xournal++ sind gedrehte Seiten zurückgedreht',
  ),
  noPng: text(
    'Images that could not be made PNG keep their format, which not every release shows',
    'Bilder, die nicht zu PNG werden konnten, behalten ihr Format, das nicht jede Version zeigt',
  ),
  noPicture: text('Images whose data is missing are left out', 'Bilder, deren Daten fehlen, entfallen'),
  noBackground: text(
    'Backgrounds that have neither data nor a file name become plain',
    'Hintergründe ohne Daten und Dateinamen werden blanko',
  ),
} as const;

export type Loss = keyof typeof LOSSES;

/** Each with how often it applies. */
export const listLosses = (counts: ReadonlyMap<Loss, number>): Text[] =>
  [...counts].map(([loss, count]) => joinTexts([LOSSES[loss], `(${count}).`]));
