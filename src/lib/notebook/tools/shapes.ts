import { text, type Text } from '../../base/text';
import { BUTTON } from '../../canvas/tool';
import { type DraggedShape, dragShape } from '../shapes/dragging';
import * as figures from '../shapes/figures';
import { splineOf } from '../shapes/spline';
import { type ToolKind, toolKind } from '../toolbox';

const forBoxes = text(
  'Shift makes it as high as it is wide, and Ctrl draws from the centre.',
  'Mit Umschalt sind Höhe und Breite gleich, mit Strg zeichnest du von der Mitte aus.',
);
const forLines = text(
  'Shift keeps to steps of 15°, and Ctrl draws from the centre.',
  'Mit Umschalt gelten Schritte von 15°, mit Strg zeichnest du von der Mitte aus.',
);

const dragged = (kind: string, label: Text, shortcut: string, shape: DraggedShape): ToolKind =>
  toolKind({
    kind,
    label,
    help: shape.isLine ? forLines : forBoxes,
    shortcuts: [shortcut],
    usesNib: true,
    fields: {},
    create: (editor) => ({
      hover: () => 'crosshair',
      press: (start) => (start.button === BUTTON.main ? dragShape(editor, start, shape) : undefined),
    }),
  });

export const SHAPE_TOOLS: readonly ToolKind[] = [
  dragged('rectangle', text('Rectangle', 'Rechteck'), '2', {
    figure: figures.rectangle,
    action: text('Draw rectangle', 'Rechteck zeichnen'),
    isClosed: true,
  }),
  dragged('ellipse', text('Ellipse', 'Ellipse'), '3', {
    figure: figures.ellipse,
    action: text('Draw ellipse', 'Ellipse zeichnen'),
    isClosed: true,
  }),
  dragged('arrow', text('Arrow', 'Pfeil'), '4', {
    figure: figures.arrow,
    action: text('Draw arrow', 'Pfeil zeichnen'),
    isLine: true,
  }),
  dragged('double-arrow', text('Double arrow', 'Doppelpfeil'), '5', {
    figure: figures.doubleArrow,
    action: text('Draw double arrow', 'Doppelpfeil zeichnen'),
    isLine: true,
  }),
  dragged('axes', text('Coordinate axes', 'Koordinatenachsen'), '6', {
    figure: figures.axes,
    action: text('Draw axes', 'Achsen zeichnen'),
  }),
  dragged('line', text('Straight line', 'Gerade Linie'), '7', {
    figure: figures.line,
    action: text('Draw line', 'Linie zeichnen'),
    isLine: true,
  }),
  toolKind({
    kind: 'spline',
    label: text('Spline', 'Spline'),
    help: text(
      'A click adds a corner, and a drag a smooth knot. The first knot closes the curve, and the last one ends it.',
      'Ein Klick setzt eine Ecke, Ziehen einen glatten Knoten. Der erste Knoten schließt die Kurve, der letzte beendet sie.',
    ),
    shortcuts: ['8'],
    usesNib: true,
    fields: {},
    create: (editor) => editor.part(splineOf),
  }),
];
