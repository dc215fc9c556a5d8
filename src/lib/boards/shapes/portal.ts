import { type AnyValues, field, type Values } from '../../base/fields';
import { text } from '../../base/text';
import { colorField } from '../../canvas/color-field';
import type { DisplayList } from '../../canvas/display-list';
import { apply, box, centreOf, longerSide, scaleOf, scaling, translation } from '../../canvas/geometry';
import { type Path, polygon, rectangle, transformPoints } from '../../canvas/path';
import { shapeKind } from '../../canvas/shape-kind';
import { layOutText, type Measure } from '../../canvas/text-layout';
import { shaded } from './colors';
import { reliefOf, RELIEFS } from './relief';
import {
  bodyOf,
  boxed,
  color,
  FARTHEST,
  fill,
  fontOf,
  INK,
  NONE,
  paintOf,
  pointsField,
  sizeFields,
  typeFields,
} from './style';
import { EDGE, title } from './windows';

/** In place of a border's colour: that of the fill. */
export const AS_FILL = 'auto';
const place = { min: -FARTHEST, max: FARTHEST, half: true, shown: ({ lens }: AnyValues) => !lens };
const inRelief = { shown: ({ relief }: AnyValues) => relief !== 'line' };
const titled = { shown: (values: AnyValues) => inRelief.shown(values) && values.title !== '' };
const { font, face, fontSize, bold, italic } = typeFields;

const fields = {
  lens: field.flag(text('Lens', 'Lupe'), false, {
    help: text(
      'It shows what lies beneath it, wherever it is moved.',
      'Es zeigt, was darunter liegt, wohin es auch bewegt wird.',
    ),
  }),
  board: field.string(text('Looks on', 'Blickt auf'), '', { list: 'boards', shown: place.shown }),
  x: field.number(text('Looks at x', 'Blickt auf x'), 0, place),
  y: field.number(text('Looks at y', 'Blickt auf y'), 0, place),
  zoom: field.number(text('Magnification', 'Vergrößerung'), 1, { min: 1 / FARTHEST, max: FARTHEST }),
  layers: field.names(text('Layers', 'Ebenen'), { list: 'layers', placeholder: text('All', 'Alle') }),
  hiddenLayers: field.names(text('But not', 'Aber nicht'), {
    list: 'layers',
    shown: ({ layers }) => (layers as string[]).length === 0,
  }),
  fill: { ...fill, default: '#ffffff' },
  relief: field.choice(text('Border', 'Rand'), 'line', { line: text('A line', 'Eine Linie'), ...RELIEFS }),
  border: { ...colorField(text('Border colour', 'Randfarbe'), AS_FILL, [NONE, EDGE, INK]), ...inRelief },
  borderWidth: field.number(text('Border width', 'Randbreite'), 4, { min: 0, max: FARTHEST, ...inRelief }),
  title: field.string(text('Title bar', 'Titelleiste'), '', inRelief),
  color: { ...color, ...titled },
  font: { ...font, shown: () => false },
  face: { ...face, ...titled },
  fontSize: { ...fontSize, ...titled },
  bold: { ...bold, ...titled },
  italic: { ...italic, ...titled },
  ...sizeFields,
  points: pointsField,
};

/** The title bar and the border, both inside the outline. */
function dressing(values: Values<typeof fields>, outline: Path, measure: Measure): DisplayList {
  const { relief, border, borderWidth, width } = values;
  const paint = paintOf(border === AS_FILL ? values.fill : border);
  const edge = paint && relief !== 'line' ? reliefOf(outline.points, paint, relief, borderWidth) : [];
  if (values.title === '') return edge;
  const words = layOutText(values.title, { font: fontOf(values), color: paintOf(values.color) ?? INK }, measure);
  const bar = rectangle(box(0, 0, width, borderWidth + 1.2 * words.height));
  const ops: DisplayList = [
    { op: 'path', path: bar, fill: shaded(paint ?? '#ffffff', -0.12) },
    {
      op: 'group',
      ops: words.ops,
      matrix: translation(Math.max(borderWidth, (width - words.width) / 2), borderWidth + 0.1 * words.height),
    },
  ];
  return [{ op: 'group', ops, clip: outline }, ...edge];
}

export const portalShape = shapeKind({
  kind: 'portal',
  label: text('Portal', 'Portal'),
  help: text(
    'A live window onto another place or another board, or a lens on what lies beneath it.',
    'Ein lebendes Fenster auf eine andere Stelle oder ein anderes Board, oder eine Lupe auf das, was darunter liegt.',
  ),
  fields,
  body: bodyOf,
  stretch: (values, by) => ({
    ...boxed.stretch(values, by),
    points: transformPoints(scaling(by.width, by.height), values.points),
  }),
  look(values, { name, measure, toScene }) {
    const { lens, x, y, zoom, layers, hiddenLayers, relief, points, width, height } = values;
    if (width + height === 0) return { display: [] };
    const body = bodyOf(values);
    const radius = relief !== 'line' ? 0 : lens ? Math.min(width, height) / 2 : longerSide(body) / 50;
    const outline = points.length > 4 ? polygon(points) : rectangle(body, radius);
    const camera = lens
      ? { ...apply(toScene, centreOf(body)), zoom: zoom / scaleOf(toScene), angle: -Math.atan2(toScene[1], toScene[0]) }
      : { x, y, zoom };
    const above: DisplayList =
      relief === 'line'
        ? [{ op: 'path', path: outline, stroke: { color: EDGE, width: longerSide(body) / 150 } }]
        : dressing(values, outline, measure);
    return {
      display: [{ op: 'path', path: outline, fill: paintOf(values.fill) }],
      above: [...above, ...title(name, body, measure)],
      portal: {
        scene: (!lens && values.board) || undefined,
        camera,
        outline,
        layers: layers.length > 0 ? { only: layers } : hiddenLayers.length > 0 ? { except: hiddenLayers } : undefined,
        isLens: lens,
      },
    };
  },
  follows: ({ lens }) => (lens ? [] : undefined),
});
