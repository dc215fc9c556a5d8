import { withDefaults } from '../../base/fields';
import { text } from '../../base/text';
import { MAX_LENGTH, MAX_POINTS, NAMED_DASHES, type Stroke, strokeRecord } from '../records';
import { INK_NAMES } from './colors';
import type { Element } from './markup';
import { readNumbers } from './numbers';
import { oursIn, type Reading, take } from './reading';

export const DASHES = new Map<string, readonly number[]>(Object.entries(NAMED_DASHES));
/** Far beyond any page, yet small enough to calculate with. */
export const MAX_COORDINATE = 1e9;
const BLANK = { ...withDefaults(strokeRecord.fields), id: '', type: strokeRecord.kind };
const [TOOLS, CAPS] = [['pen', 'highlighter', 'eraser'] as const, ['round', 'butt', 'square'] as const];

const faults = {
  empty: text('A stroke with no points was skipped.', 'Ein Strich ohne Punkte wurde übersprungen.'),
  points: text(
    'Some coordinates of a stroke could not be read, and were skipped.',
    'Einige Koordinaten eines Strichs waren unlesbar und wurden übersprungen.',
  ),
  long: text(
    `A stroke was cut after ${MAX_POINTS} points.`,
    `Ein Strich wurde nach ${MAX_POINTS} Punkten abgeschnitten.`,
  ),
  times: text(
    'The times of a stroke do not fit its points, and were skipped.',
    'Die Zeiten eines Strichs passen nicht zu seinen Punkten und wurden übersprungen.',
  ),
  fewWidths: text(
    'A stroke has fewer widths than segments. The last one is repeated.',
    'Ein Strich hat weniger Stärken als Abschnitte. Die letzte wird wiederholt.',
  ),
  noWidth: text(
    'Segments with no width were dropped, which can split or remove a stroke.',
    'Abschnitte ohne Stärke wurden verworfen, was einen Strich teilen oder entfernen kann.',
  ),
};

const isCoordinate = (value: number): boolean => Math.abs(value) <= MAX_COORDINATE;
const isWidth = (value: number): boolean => value > 0 && value <= MAX_LENGTH;

function dashOf(reading: Reading, element: Element): readonly number[] {
  const style = element.attributes.get('style');
  if (style === undefined) return BLANK.dash;
  if (!style.startsWith('cust:'))
    return DASHES.get(reading.choice(element, 'style', ['plain', 'solid', ...DASHES.keys()])) ?? BLANK.dash;
  const dash = readNumbers(take(element, 'style')!.slice('cust:'.length));
  const isSound = dash.length <= strokeRecord.fields.dash.maxGroups && dash.every((each) => !each || isWidth(each));
  if (isSound && !dash.includes(NaN)) return dash;
  reading.unreadable(element, 'style', style, 'plain');
  return BLANK.dash;
}

/** The runs of segments that can be drawn. */
function soundParts(stroke: Stroke): Stroke[] {
  const { points, widths, times } = stroke;
  const isPoint = (at: number): boolean => isCoordinate(points[2 * at]!) && isCoordinate(points[2 * at + 1]!);
  const isSegment = (at: number): boolean =>
    isPoint(at) && isPoint(at + 1) && (widths.length === 0 || isWidth(widths[at]!));
  const parts: Stroke[] = [];
  for (let [first, timed] = [0, 0]; 2 * first < points.length; first++) {
    let last = first;
    while (isSegment(last)) last++;
    if (last === first) continue;
    const pause = times.slice(timed, first + 1).reduce((sum, each) => sum + each, 0);
    parts.push({
      ...stroke,
      points: points.slice(2 * first, 2 * last + 2),
      widths: widths.slice(first, last),
      times: times.length > 0 ? [pause, ...times.slice(first + 1, last + 1)] : times,
    });
    [first, timed] = [last, last + 1];
  }
  return parts;
}

/** None, one or several, still without id, layer and order. */
export function readStrokes(reading: Reading, element: Element): Stroke[] {
  const points = readNumbers(element.text);
  // The last number of a cut-off list may lack digits.
  if (!element.end && !/\s$/.test(element.text)) points.pop();
  if (points.length % 2 && element.end) reading.lost(faults.points);
  if (points.length > 2 * MAX_POINTS) reading.lost(faults.long);
  const count = Math.min(points.length >> 1, MAX_POINTS);
  if (count === 0) return (reading.lost(faults.empty), []);
  points.length = 2 * count;
  if (count === 1) points.push(...points);

  const [given, pressures] = [take(element, 'width'), take(element, 'pressures')];
  const all = readNumbers(given ?? '');
  const isSound = all[0] === 0 || isWidth(all[0]!);
  if (!isSound) reading.unreadable(element, 'width', given, BLANK.width);
  const segments = points.length / 2 - 1;
  const widths = pressures === undefined ? all.slice(1, 1 + segments) : readNumbers(pressures).slice(0, segments);
  if (widths.length > 0 && widths.length < segments) reading.findings.note(reading.where, faults.fewWidths);
  while (widths.length > 0 && widths.length < segments) widths.push(widths.at(-1)!);

  const tool = reading.choice(element, 'tool', TOOLS);
  const color = reading.color(element, INK_NAMES, BLANK.color);
  const timing = element.children.find(({ name }) => name === 'time');
  const stroke = {
    ...BLANK,
    tool,
    // A highlighter's alpha is the tool's, not the colour's.
    color: tool === 'highlighter' ? color.slice(0, 7) : color,
    width: isSound ? all[0]! : BLANK.width,
    dash: dashOf(reading, element),
    cap: reading.choice(element, 'capStyle', CAPS),
    fill: Math.round(reading.number(element, 'fill', -1, [-1, 255], false)),
    ...oursIn(element, strokeRecord),
    points,
    widths,
  };
  if (timing) stroke.times = readNumbers(`${timing.text} ${[...timing.attributes.values()].join(' ')}`);
  if (count === 1 && stroke.times.length === 1) stroke.times = [...stroke.times, 0];
  if (stroke.times.length > 0 && (stroke.times.length !== segments + 1 || !stroke.times.every(Number.isFinite))) {
    reading.lost(faults.times);
    stroke.times = BLANK.times;
  }

  const [hasPoints, hasWidths] = [points.every(isCoordinate), widths.every(isWidth)];
  if (!hasPoints) reading.lost(faults.points);
  if (!hasWidths) reading.findings.note(reading.where, faults.noWidth, 'info');
  return hasPoints && hasWidths ? [stroke] : soundParts(stroke);
}
