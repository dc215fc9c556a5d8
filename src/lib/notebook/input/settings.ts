import { type ChoiceField, field, type StringField } from '../../base/fields';
import { text, type Text } from '../../base/text';
import type { FingerGesture } from '../../canvas/finger-gestures';
import { setting, type SettingGroup } from '../../store/settings';

export type PointerClass = 'mouse' | 'pen' | 'eraser' | 'touch' | 'off';

const classField = (label: Text, initial: PointerClass): ChoiceField<PointerClass> =>
  field.choice(label, initial, {
    mouse: text('Mouse', 'Maus'),
    pen: text('Pen', 'Stift'),
    eraser: text('Eraser end', 'Radierende'),
    touch: text('Finger', 'Finger'),
    off: text('Nothing', 'Nichts'),
  });

export const POINTER_CLASSES = {
  mouse: setting('notebook.input.mouse', classField(text('A mouse counts as', 'Eine Maus gilt als'), 'mouse')),
  pen: setting('notebook.input.pen', classField(text('A pen counts as', 'Ein Stift gilt als'), 'pen')),
  touch: setting('notebook.input.touch', classField(text('A finger counts as', 'Ein Finger gilt als'), 'touch')),
};
export const drawsPastEdge = setting(
  'notebook.input.pastEdge',
  field.flag(text('Draw past the edge of the page', 'Über den Seitenrand hinaus zeichnen'), true),
);
export const eraserCursor = setting(
  'notebook.input.eraserCursor',
  field.choice(text('Show the eraser’s outline', 'Umriss des Radierers zeigen'), 'always', {
    always: text('Always', 'Immer'),
    hovering: text('While it hovers', 'Beim Schweben'),
    erasing: text('While it erases', 'Beim Radieren'),
    never: text('Never', 'Nie'),
  }),
);
export const dropsTaps = setting(
  'notebook.input.dropsTaps',
  field.flag(text('Drop stray taps', 'Versehentliches Tippen verwerfen'), false, {
    help: text(
      'A mark that is both short and brief is dropped, unless it follows a stroke, like the dot of an i.',
      'Ein zugleich kleiner und flüchtiger Strich wird verworfen, außer er folgt auf einen anderen, wie ein i-Punkt.',
    ),
  }),
);
export const tapTime = setting(
  'notebook.input.tapTime',
  field.integer(text('A stray tap is briefer than, in ms', 'Ein Tippen ist kürzer als, in ms'), 150, 0, 1000),
);
export const tapLength = setting(
  'notebook.input.tapLength',
  field.number(text('A stray tap is shorter than, in pixels', 'Ein Tippen ist kleiner als, in Pixeln'), 4, {
    min: 0,
    max: 100,
  }),
);
export const tapGrace = setting(
  'notebook.input.tapGrace',
  field.integer(text('Keep taps after a stroke for, in ms', 'Tippen nach einem Strich gilt für, in ms'), 500, 0, 5000),
);

export const pressureMode = setting(
  'notebook.pen.pressure',
  field.choice(text('Pressure', 'Druck'), 'on', {
    on: text('On', 'An'),
    inferred: text('On, and inferred from speed where there is none', 'An, und notfalls aus dem Tempo geschätzt'),
    off: text('Off', 'Aus'),
  }),
);
export const pressureCurve = setting(
  'notebook.pen.curve',
  field.number(text('Pressure curve', 'Druckkurve'), 1, {
    min: 0.25,
    max: 4,
    help: text(
      'Below 1 a light hand writes thicker. Above 1 you have to press harder.',
      'Unter 1 schreibt eine leichte Hand dicker. Über 1 musst du fester drücken.',
    ),
  }),
);
export const leastWidth = setting(
  'notebook.pen.least',
  field.number(text('Share of the width at the lightest touch', 'Anteil der Stärke bei leichtester Berührung'), 0.3, {
    min: 0.05,
    max: 1,
  }),
);
export const mostWidth = setting(
  'notebook.pen.most',
  field.number(text('Multiple of the width at full pressure', 'Vielfaches der Stärke bei vollem Druck'), 1.7, {
    min: 1,
    max: 4,
  }),
);
export const skippedEvents = setting(
  'notebook.pen.skipped',
  field.integer(text('Skip the first events of each stroke', 'Erste Ereignisse jedes Strichs überspringen'), 0, 0, 20, {
    help: text('For a pen that begins its strokes with a hook.', 'Für Stifte, deren Striche mit einem Haken beginnen.'),
  }),
);
export const mergesButtons = setting(
  'notebook.pen.mergesButtons',
  field.flag(text('Buttons act only while the tip touches', 'Tasten wirken nur, wenn die Spitze aufliegt'), true),
);

export const touchDrawing = setting(
  'notebook.touch.draws',
  field.choice(text('Fingers draw', 'Finger zeichnen'), 'untilPen', {
    untilPen: text('Until a pen is seen', 'Bis ein Stift erkannt wird'),
    always: text('Always', 'Immer'),
    never: text('Never', 'Nie'),
  }),
);
export const touchScrolls = setting(
  'notebook.touch.scrolls',
  field.flag(text('Fingers scroll', 'Finger verschieben die Ansicht'), true),
);
export const pinchZooms = setting(
  'notebook.touch.zooms',
  field.flag(text('Pinch to zoom', 'Mit zwei Fingern zoomen'), true),
);
export const ignoresHand = setting(
  'notebook.touch.ignoresHand',
  field.flag(text('Ignore the hand', 'Die Hand ignorieren'), true, {
    help: text(
      'Broad touches do nothing, nor do any while the pen is near.',
      'Breite Berührungen bewirken nichts, und solange der Stift nah ist, gar keine.',
    ),
  }),
);
export const handTime = setting(
  'notebook.touch.handTime',
  field.integer(text('Ignore it after the pen for, in ms', 'Nach dem Stift noch ignorieren für, in ms'), 400, 0, 5000),
);

const commandField = (en: string, de: string, initial = ''): StringField =>
  field.string(text(en, de), initial, { list: 'commands', placeholder: text('Nothing', 'Nichts') });

const GESTURE_FIELDS: Readonly<Record<FingerGesture, StringField>> = {
  tap2: commandField('Tap with two fingers', 'Mit zwei Fingern tippen', '/app/undo'),
  tap3: commandField('Tap with three fingers', 'Mit drei Fingern tippen', '/app/redo'),
  tap4: commandField('Tap with four fingers', 'Mit vier Fingern tippen'),
  left: commandField('Swipe three fingers left', 'Mit drei Fingern nach links wischen'),
  right: commandField('Swipe three fingers right', 'Mit drei Fingern nach rechts wischen'),
  up: commandField('Swipe three fingers up', 'Mit drei Fingern nach oben wischen'),
  down: commandField('Swipe three fingers down', 'Mit drei Fingern nach unten wischen'),
};
/** Each holds the address of a command, or nothing. */
export const GESTURES = new Map(
  Object.entries(GESTURE_FIELDS).map(([name, each]) => [
    name as FingerGesture,
    setting(`notebook.gesture.${name}`, each),
  ]),
);

export const averaging = setting(
  'notebook.steady.averaging',
  field.choice(text('Averaging', 'Mittelung'), 'none', {
    none: text('None', 'Keine'),
    mean: text('Mean', 'Mittelwert'),
    velocity: text('Weighted by velocity', 'Nach Tempo gewichtet'),
  }),
);
export const meanCount = setting(
  'notebook.steady.count',
  field.integer(text('Mean: samples', 'Mittelwert: Messpunkte'), 8, 2, 100),
);
export const velocitySigma = setting(
  'notebook.steady.sigma',
  field.number(text('Velocity: spread, in pixels per ms', 'Tempo: Streuung, in Pixeln pro ms'), 0.5, {
    min: 0.05,
    max: 10,
  }),
);
export const preprocessor = setting(
  'notebook.steady.preprocessor',
  field.choice(text('Preprocessor', 'Vorstufe'), 'none', {
    none: text('None', 'Keine'),
    deadZone: text('Dead zone', 'Totzone'),
    inertia: text('Inertia', 'Trägheit'),
  }),
);
export const deadZoneRadius = setting(
  'notebook.steady.radius',
  field.number(text('Dead zone: radius, in pixels', 'Totzone: Radius, in Pixeln'), 3, { min: 0.1, max: 100 }),
);
export const keepsCusps = setting(
  'notebook.steady.cusps',
  field.flag(text('Dead zone: keep sharp turns', 'Totzone: Spitzen erhalten'), true),
);
export const inertiaMass = setting(
  'notebook.steady.mass',
  field.number(text('Inertia: mass', 'Trägheit: Masse'), 5, { min: 1, max: 50 }),
);
export const inertiaDrag = setting(
  'notebook.steady.drag',
  field.number(text('Inertia: drag', 'Trägheit: Reibung'), 0.4, { min: 0.05, max: 1 }),
);
export const catchesUp = setting(
  'notebook.steady.catchesUp',
  field.flag(text('End strokes where the pen lifts', 'Striche dort beenden, wo der Stift abhebt'), true),
);

export const INPUT_SETTINGS: readonly SettingGroup[] = [
  {
    title: text('Notebooks: input', 'Notizbücher: Eingabe'),
    settings: [...Object.values(POINTER_CLASSES), drawsPastEdge, eraserCursor, dropsTaps, tapTime, tapLength, tapGrace],
  },
  {
    title: text('Notebooks: pen', 'Notizbücher: Stift'),
    settings: [pressureMode, pressureCurve, leastWidth, mostWidth, skippedEvents, mergesButtons],
  },
  {
    title: text('Notebooks: touch', 'Notizbücher: Berührung'),
    settings: [touchDrawing, touchScrolls, pinchZooms, ignoresHand, handTime, ...GESTURES.values()],
  },
  {
    title: text('Notebooks: steadying', 'Notizbücher: Stabilisierung'),
    settings: [
      averaging,
      meanCount,
      velocitySigma,
      preprocessor,
      deadZoneRadius,
      keepsCusps,
      inertiaMass,
      inertiaDrag,
      catchesUp,
    ],
  },
];
