import { clamp } from '../../base/numbers';
import { sameJson } from '../../base/records';
import {
  apply,
  type Box,
  box,
  boxOfSize,
  centreOf,
  longerSide,
  type Matrix,
  scaleOf,
  transformBox,
} from '../../canvas/geometry';
import { PDF, SVG } from '../../canvas/picture-files';
import { estimateWidth } from '../../canvas/text-layout';
import { textLayout } from '../looks/text';
import {
  type Formula,
  formulaRecord,
  type ImageObject,
  imageRecord,
  MAX_POINTS,
  type PageObject,
  type Stroke,
  strokeRecord,
  type TextObject,
  textRecord,
} from '../records';
import { toBase64 } from '../../files/base64';
import { INK_NAMES } from './colors';
import { keptOf, ORIGINAL } from './kept';
import { type Attributes, escapeText, tag } from './markup';
import { pictureTypeOf } from './media-types';
import { precise } from './numbers';
import type { Output } from './output';
import { DASHES } from './read-strokes';

/** Xournal's eraser misses longer segments. In points. */
const LONGEST_SEGMENT = 5;
const MAX_PIECES = 1000;
/** Some 300 dots to the inch. */
const PIXELS_PER_POINT = 4;
const [LEAST_PIXELS, MOST_PIXELS] = [64, 4096];
const STROKE_FIELDS = ['recordedAt', 'tool', 'color', 'width', 'dash', 'cap', 'fill', 'points', 'widths'];
const TEXT_FIELDS = ['recordedAt', 'text', 'font', 'color', 'align', 'justify', 'url'];

const isNear = (a: number, b: number): boolean => Math.abs(a - b) < 1e-9;
const isUpright = ([a, b, c, d]: Matrix): boolean => isNear(b, 0) && isNear(c, 0) && a > 0 && d > 0;

export const pixelsFor = (points: number): number =>
  clamp(Math.ceil(points * PIXELS_PER_POINT), LEAST_PIXELS, MOST_PIXELS);

function soundOf(output: Output, { recording, recordedAt }: PageObject): Attributes | undefined {
  const link = output.sounds.get(recording);
  return link && { ts: Math.round(recordedAt), ...link };
}

/** The same line in short segments. Each piece has its segment's width and its share of the time. */
function subdivided(stroke: Stroke): Stroke {
  const [points, widths, times] = [stroke.points.slice(0, 2), [] as number[], stroke.times.slice(0, 1)];
  const most = clamp(Math.floor((2 * MAX_POINTS) / stroke.points.length), 1, MAX_PIECES);
  for (let at = 0; 2 * at + 2 < stroke.points.length; at++) {
    const [x, y, nextX, nextY] = stroke.points.slice(2 * at, 2 * at + 4) as [number, number, number, number];
    // The margin keeps rounding from splitting a segment again with each export.
    const pieces = clamp(Math.ceil((Math.hypot(nextX - x, nextY - y) - 0.02) / LONGEST_SEGMENT), 1, most);
    for (let piece = 1; piece <= pieces; piece++) {
      points.push(x + ((nextX - x) * piece) / pieces, y + ((nextY - y) * piece) / pieces);
      if (stroke.widths.length > 0) widths.push(stroke.widths[at] ?? stroke.widths.at(-1)!);
      if (times.length > 0) times.push((stroke.times[at + 1] ?? 0) / pieces);
    }
  }
  return { ...stroke, points, widths, times };
}

function writeStroke(output: Output, given: Stroke): string {
  const stroke = output.isOld ? subdivided(given) : given;
  const { tool, width, dash, cap, fill, points, times } = stroke;
  const segments = points.length / 2 - 1;
  // A segment whose width is rounded to nothing would be dropped on reading.
  const least = output.isOld ? 0.01 : 1e-8;
  const widths = [width];
  for (let at = 0; at < segments && stroke.widths.length > 0; at++)
    widths.push(Math.max(least, stroke.widths[at] ?? stroke.widths.at(-1)!));
  const style = dash.length === 0 ? undefined : [...DASHES].find(([, each]) => sameJson(each, dash))?.[0];
  const hasOwn = (name: string): boolean => keptOf(stroke).attributes?.[name] !== undefined;
  const own = {
    tool: tool === 'pen' && hasOwn('tool') ? undefined : tool,
    ...soundOf(output, stroke),
    color: output.color(stroke.color, INK_NAMES, tool === 'highlighter' ? '7f' : undefined),
    width: widths.map(output.number).join(' '),
    fill: output.added('fill', fill < 0 ? undefined : fill),
    capStyle: cap === 'round' ? (output.isOld || hasOwn('capStyle') ? undefined : cap) : output.added('cap', cap),
    style: output.added('dash', dash.length > 0 ? (style ?? `cust: ${dash.map(precise).join(' ')}`) : undefined),
  };
  output.lose('times', output.dialect === 'xoj' && times.length > 0);
  const timing =
    output.dialect === 'timed' && times.length > 0
      ? `\n<time = ${times.map((each) => Math.round(each * 100) / 100).join(' ')}/>\n`
      : '';
  const coordinates = points.map(output.number).join(' ');
  const attributes = output.attributes(strokeRecord, stroke, own, STROKE_FIELDS);
  return tag('stroke', attributes, coordinates + timing + output.among(stroke));
}

/** A turned text stays text, upright about the same centre. */
function writeText(output: Output, object: TextObject): string {
  const matrix = object.matrix as Matrix;
  const [scale, isPlain] = [scaleOf(matrix), isUpright(matrix) && isNear(matrix[0], matrix[3])];
  let [x, y] = [matrix[4], matrix[5]];
  if (!isPlain) {
    const { width, height } = textLayout(object, estimateWidth);
    const centre = apply(matrix, { x: width / 2, y: height / 2 });
    [x, y] = [centre.x - (scale * width) / 2, centre.y - (scale * height) / 2];
    output.lose(output.isOld ? 'upright' : 'shownUpright');
  }
  const { min, max } = textRecord.fields.size;
  const { wrap, align, justify } = object;
  const layout = {
    wrap: wrap > 0 ? output.number(wrap * scale) : undefined,
    align: align === 'left' && !object.url ? undefined : align,
    justify: justify ? 'true' : undefined,
  };
  output.lose('layout', output.isOld && (wrap > 0 || align !== 'left' || justify));
  output.lose('newLink', object.url && !output.isOld);
  const url = output.added('link', object.url || undefined);
  const own = {
    font: object.font,
    size: output.number(clamp(object.size * scale, min!, max!)),
    x: output.number(x),
    y: output.number(y),
    color: output.color(object.color, INK_NAMES),
    ...(!output.isOld && layout),
    url,
    ...soundOf(output, object),
  };
  const exact = isPlain ? {} : { matrix, size: object.size, wrap };
  const attributes = output.attributes(textRecord, object, own, [...TEXT_FIELDS, 'matrix', 'size', 'wrap'], exact);
  return tag(url ? 'link' : 'text', attributes, escapeText(object.text) + output.among(object));
}

/** The box that it would have if it were not turned. */
function uprightBox(object: ImageObject | Formula): Box {
  const [a, b, c, d] = object.matrix as Matrix;
  const { x, y } = centreOf(transformBox(object.matrix as Matrix, boxOfSize(object)));
  const [across, down] = [(Math.hypot(a, b) * object.width) / 2, (Math.hypot(c, d) * object.height) / 2];
  return box(x - across, y - down, x + across, y + down);
}

/** Xournal++ cannot turn a picture, but shows any PDF file as a formula. So a turned one is drawn into such a file. */
async function turnedAsPdf(
  output: Output,
  object: ImageObject | Formula,
  bounds: Box,
): Promise<Uint8Array | undefined> {
  const own = output.bytesOf(object.picture)!;
  const isTaken = [PDF, 'image/jpeg'].includes(pictureTypeOf(own) ?? '');
  const bytes = isTaken ? own : await output.pngOf(object.picture, pixelsFor(longerSide(bounds)));
  const { turnedPicture } = await import('./turned-picture');
  return (
    bytes &&
    turnedPicture(object, bounds, { bytes, mediaType: pictureTypeOf(bytes)!, isClear: true }).catch(() => undefined)
  );
}

async function writePictured(output: Output, object: ImageObject | Formula): Promise<string> {
  const [matrix, original, isFormula] = [
    object.matrix as Matrix,
    output.bytesOf(object.picture),
    object.type === 'formula',
  ];
  const [mediaType, bounds] = [original && pictureTypeOf(original), transformBox(matrix, boxOfSize(object))];
  const isTurned = !isUpright(matrix);
  const turned = isTurned && original && !output.isOld ? await turnedAsPdf(output, object, bounds) : undefined;
  const place = isTurned && !turned ? uprightBox(object) : bounds;
  output.lose(output.isOld ? 'upright' : 'shownUpright', isTurned && !turned);
  const staysPdf = isFormula && mediaType === PDF && !output.isOld;
  const converted = turned ?? (staysPdf ? original : await output.pngOf(object.picture, pixelsFor(longerSide(place))));
  const [left, top, right, bottom] = [place.minX, place.minY, place.maxX, place.maxY].map(output.number);
  if (object.type === 'formula' && output.isOld && !converted) {
    output.lose('formulaSource');
    return tag('text', { font: 'Monospace', size: 12, x: left, y: top, color: 'black' }, escapeText(object.source));
  }
  if (!original && !isFormula) return output.lose('noPicture') ?? '';
  output.lose('formula', isFormula && output.isOld);
  output.lose('noPng', original && !converted);
  const isTex = !output.isOld && (isFormula || turned !== undefined);
  // A PNG has all of a bitmap, but not of a drawing.
  const needsOriginal =
    !output.isOld && converted && converted !== original && (turned || mediaType === SVG || mediaType === PDF);
  const own = {
    text: isTex ? (object.type === 'formula' ? object.source : '') : undefined,
    left,
    top,
    right,
    bottom,
    ...soundOf(output, object),
    [ORIGINAL]: needsOriginal ? toBase64(original!) : undefined,
  };
  const exact = isTurned && { matrix, width: object.width, height: object.height, type: object.type };
  const said = ['recordedAt', 'source', 'matrix', 'width', 'height'];
  const attributes = output.attributes(isFormula ? formulaRecord : imageRecord, object, own, said, exact || {});
  const data = toBase64(converted ?? original ?? new Uint8Array());
  return tag(isTex ? 'teximage' : 'image', attributes, data + output.among(object));
}

export function writeObject(output: Output, object: PageObject): string | Promise<string> {
  if (object.type === 'stroke') return writeStroke(output, object);
  return object.type === 'text' ? writeText(output, object) : writePictured(output, object);
}
