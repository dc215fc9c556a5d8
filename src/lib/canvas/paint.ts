import type { Work } from '../base/slices';
import { isHexColor } from './colors';
import {
  type Blend,
  type DisplayList,
  type Font,
  type ImageOp,
  type PathOp,
  reachOf,
  type Repeat,
  type Stroke,
  textBox,
  type TextOp,
} from './display-list';
import {
  type Box,
  boxOfSize,
  compose,
  encloses,
  IDENTITY,
  inflate,
  intersection,
  intersects,
  invert,
  longerSide,
  type Matrix,
  multiply,
  scaleOf,
  scaling,
  transformBox,
  translation,
} from './geometry';
import { inkOutline } from './ink-outline';
import { LINE_FAMILY, strokedText } from './line-font';
import { clockwise, confinedLines, dashesNear, joinPaths, pathOfLines, strokeOutline } from './outline';
import { hullOf, type Path, rectangle, transformPath, transformPoints } from './path';
import type { Detail } from './quality';
import { copiesIn, dashedRuns, runsOf } from './runs';
import type { SceneNode } from './scene';
import {
  candidates,
  chainOf,
  directSight,
  FRINGE,
  matrixIn,
  MAX_DEPTH,
  type Sight,
  sightThrough,
  sizeFade,
  type Viewpoint,
} from './sight';

/** Text is handed to a surface at this size and scaled from there, since browsers clamp and hint font sizes. */
export const TEXT_SIZE = 100;
/** In pixels from the region. Further out, the 32-bit numbers of every rasteriser begin to bend lines. */
const SAFE_REACH = 8192;
/** Glyphs cannot be cut down as paths can, and beyond this many pixels they would wander. */
const MAX_TEXT_PIXELS = 4e6;
/** Smaller print is a bar. */
const MIN_TEXT_PIXELS = { fine: 2, coarse: 6 };
/** A coarse line keeps its points about this many pixels apart. */
const COARSE_STEP = 4;
const BOUNDS_STROKE: Stroke = { color: '#e000e0', width: 0 };
/** In pixels. On screen, copies that lie closer than this fade, and at half of it they are gone. */
const MIN_REPEAT_STEP = 4;
/** Ink thinner than this many pixels does not taper from point to point. */
const MIN_SHAPED_INK = 2;
/** Items drawn through portals and aliases, which can multiply without end. */
const MAX_INDIRECT = 200_000;
const ITEMS_PER_STEP = 64;

/** What draws: a canvas, an SVG file, a PDF page. Everything comes in its pixels, and near its region. */
export interface Surface {
  /** A stroke's width and dashes are in pixels too. */
  path(path: Path, fill: string | undefined, stroke: Stroke | undefined, opacity: number, blend?: Blend): void;
  /** For a surface that draws opaque ink with a width for each segment faster than it does as many paths. */
  segments?(points: readonly number[], widths: readonly number[], stroke: Stroke): void;
  /** With its baseline from the origin along x, at `TEXT_SIZE`, fitted to `width`. */
  text(text: string, font: Font, color: string, width: number, matrix: Matrix, opacity: number): void;
  /** `matrix` takes the unit square to the picture's place. */
  image(picture: string, matrix: Matrix, opacity: number): void;
  /** For a surface that fills a plain box faster than a path. */
  dab?(place: Box, color: string, opacity: number): void;
  pushClip(path: Path): void;
  popClip(): void;
}

export interface PaintOptions extends Detail {
  /** The part of the view to draw, in pixels. It may lie outside the view. */
  readonly region?: Box | undefined;
  readonly showsBounds?: boolean | undefined;
  /** Gets every item that is drawn. */
  readonly drawn?: Set<SceneNode> | undefined;
  /** Left out where they are seen directly, with their members. */
  readonly skips?: ((node: SceneNode) => boolean) | undefined;
}

/** Drops points that lie within `step` of the last one kept. */
function thinned(points: number[], step: number): number[] {
  let kept = 2;
  for (let at = 2; at < points.length; at += 2) {
    if (
      at < points.length - 2 &&
      Math.abs(points[at]! - points[kept - 2]!) + Math.abs(points[at + 1]! - points[kept - 1]!) < step
    )
      continue;
    points[kept++] = points[at]!;
    points[kept++] = points[at + 1]!;
  }
  points.length = Math.min(kept, points.length);
  return points;
}

/** A line of one pixel needs no outline worked out, and is several times as fast as one of two. */
function blunted(stroke: Stroke): Stroke {
  return { ...stroke, width: stroke.width < 2 ? Math.min(stroke.width, 1) : stroke.width, cap: 'butt', join: 'bevel' };
}

function colorOf(list: DisplayList): string | undefined {
  const [op] = list;
  if (op?.op === 'group') return colorOf(op.ops);
  return op?.op === 'path' ? (op.fill ?? op.stroke?.color) : op?.op === 'text' ? op.color : undefined;
}

const isAlwaysFine = ({ item, parent }: SceneNode): boolean =>
  item.alwaysFine || (parent ? isAlwaysFine(parent) : false);

/** Takes scenes and display lists to a surface. The camera is applied here, in 64 bits, and what is far off is cut away. */
export class Painter {
  readonly #safe: Box;
  readonly #speck: number;
  /** Of the item that is being drawn. */
  #isCoarse = false;
  #steps = 0;
  #indirect = 0;

  constructor(
    private readonly surface: Surface,
    private readonly region: Box,
    private readonly options: PaintOptions = {},
  ) {
    this.#safe = inflate(region, SAFE_REACH);
    this.#speck = options.speck ?? 0;
  }

  /** `matrix` takes the list's units to the surface's pixels. */
  list(list: DisplayList, matrix: Matrix, opacity = 1): void {
    for (const op of list) {
      if (op.op === 'path') this.#path(op, matrix, opacity);
      else if (op.op === 'text') this.#text(op, matrix, opacity);
      else if (op.op === 'image') this.#image(op, matrix, opacity);
      else {
        const inner = op.matrix ? multiply(matrix, op.matrix) : matrix;
        if (op.clip) this.#pushClip(op.clip, inner);
        this.list(op.ops, inner, opacity * (op.opacity ?? 1));
        if (op.clip) this.surface.popClip();
      }
    }
  }

  /** Some of a sight's items, in the order given. `outer` takes their parent's units to the screen. */
  *items(
    sight: Sight,
    nodes: readonly SceneNode[],
    outer: Matrix,
    opacity = 1,
    region = this.region,
    depth = 0,
  ): Work<void> {
    const isDirect = depth === 0 && sight.portals.length === 0;
    for (const node of nodes) {
      if (isDirect ? this.options.skips?.(node) : ++this.#indirect > MAX_INDIRECT) continue;
      if (++this.#steps % ITEMS_PER_STEP === 0) yield;
      const { item } = node;
      const matrix = multiply(outer, matrixIn(sight.top, node));
      const shown = opacity * (item.opacity ?? 1) * sizeFade(node, matrix, sight);
      if (!(shown > 0)) continue;
      const isPlain = !node.members && !item.portal && item.alias === undefined;
      if (item.scripted) yield* this.#scripted(sight, node, matrix, shown, region, depth);
      else if (!isPlain) yield* this.#content(sight, node, matrix, shown, region, depth);
      else this.#plain(node, matrix, shown);
      this.options.drawn?.add(node);
      if (this.options.showsBounds)
        this.#path({ op: 'path', path: rectangle(node.bounds!), stroke: BOUNDS_STROKE }, matrix, 1);
    }
  }

  *#scripted(sight: Sight, node: SceneNode, matrix: Matrix, opacity: number, region: Box, depth: number): Work<void> {
    const { steps, isClipped } = node.item.scripted!;
    if (isClipped) this.#pushClip(rectangle(node.bounds!), matrix);
    for (const step of steps[chainOf(sight)] ?? steps[''] ?? []) {
      if (step.op !== 'item') this.list([step], matrix, opacity);
      const other = step.op === 'item' && depth < MAX_DEPTH && sight.scene.nodes.get(step.id);
      if (other) yield* this.#content(sight, other, multiply(matrix, step.matrix), opacity, region, depth + 1);
    }
    if (isClipped) this.surface.popClip();
  }

  *#content(sight: Sight, node: SceneNode, matrix: Matrix, opacity: number, region: Box, depth: number): Work<void> {
    const { display, above = [], clip, portal } = node.item;
    const outline = portal?.outline ?? clip;
    const seen =
      node.extent && (outline ? intersection(region, inflate(transformBox(matrix, node.extent), FRINGE)) : region);
    if (!seen) return;
    this.list(display, matrix, opacity);
    if (outline) this.#pushClip(outline, matrix);
    const inner = portal && sightThrough(sight, node, matrix);
    const original = depth < MAX_DEPTH ? sight.scene.originalOf(node) : undefined;
    if (inner && inner.side >= 1)
      yield* this.items(inner, candidates(inner, undefined, inner.matrix, seen), inner.matrix, opacity, seen, depth);
    if (original?.item.scripted) yield* this.#scripted(sight, original, matrix, opacity, seen, depth + 1);
    else if (original) yield* this.#content(sight, original, matrix, opacity, seen, depth + 1);
    if (node.members) yield* this.items(sight, candidates(sight, node, matrix, seen), matrix, opacity, seen, depth);
    if (outline) this.surface.popClip();
    this.list(above, matrix, opacity);
  }

  /** With as much detail as its size calls for. */
  #plain(node: SceneNode, matrix: Matrix, opacity: number): void {
    const { speck = 0, small = 0, medium = 0 } = this.options;
    const { display, above } = node.item;
    const place = transformBox(matrix, node.bounds!);
    const side = isAlwaysFine(node) ? Infinity : longerSide(place);
    const color = side < Math.max(speck, small) ? colorOf(display) : undefined;
    if (color) return this.#dab(place, color, opacity * Math.min(1, 1 / side));
    this.#isCoarse = side < medium;
    this.list(above ? [...display, ...above] : display, matrix, opacity);
    this.#isCoarse = false;
  }

  #dab(place: Box, color: string, opacity: number): void {
    if (this.surface.dab) this.surface.dab(place, color, opacity);
    else this.surface.path(rectangle(place), color, undefined, opacity);
  }

  #confined(path: Path): Path {
    const hull = hullOf(path.points);
    return !hull || encloses(this.#safe, hull)
      ? path
      : pathOfLines(confinedLines(path, inflate(this.region, FRINGE), true));
  }

  #pushClip(path: Path, matrix: Matrix): void {
    this.surface.pushClip(this.#confined(transformPath(matrix, path)));
  }

  #repeated(op: PathOp, repeat: Repeat, matrix: Matrix, opacity: number): void {
    const step = Math.min(repeat.columns > 1 ? repeat.x : Infinity, repeat.rows > 1 ? repeat.y : Infinity);
    const fade = this.#speck > 0 ? Math.min(1, (2 * step * scaleOf(matrix)) / MIN_REPEAT_STEP - 1) : 1;
    if (!(fade > 0)) return;
    const seen = inflate(
      transformBox(invert(matrix), inflate(this.region, FRINGE)),
      op.stroke ? reachOf(op.stroke) : 0,
    );
    this.#path({ ...op, repeat: undefined, path: copiesIn(op.path, repeat, seen) }, matrix, opacity * fade);
  }

  #segments({ path, fill }: PathOp, stroke: Stroke, shares: ArrayLike<number>, matrix: Matrix, opacity: number): void {
    const [points, width] = [transformPoints(matrix, path.points), stroke.width * scaleOf(matrix)];
    const [hull, widths] = [hullOf(points), [] as number[]];
    if (!hull || !intersects(inflate(hull, FRINGE + width), this.region)) return;
    for (let at = 0; at < points.length / 2 - 1; at++) widths.push(width * (shares[at] ?? 1));
    if (fill !== undefined) this.#path({ op: 'path', path, fill }, matrix, opacity);
    const isOpaque = opacity === 1 && isHexColor(stroke.color);
    const isSafe = width < SAFE_REACH / 2 && encloses(this.#safe, hull);
    if (isOpaque && isSafe && !stroke.dash && this.surface.segments)
      return this.surface.segments(points, widths, stroke);
    // On screen only, where time counts. An export has each segment exactly.
    const isPlain = this.#speck > 0 && isSafe && !stroke.dash && (stroke.cap ?? 'round') === 'round';
    const outline = isPlain && inkOutline(points, widths);
    if (outline) return this.surface.path({ points: outline }, stroke.color, undefined, opacity);
    const runs = stroke.dash
      ? dashedRuns(
          points,
          widths,
          stroke.dash.map((length) => length * width),
        )
      : runsOf(points, widths, this.#isCoarse ? Infinity : this.#speck / 15);
    const { color, cap, join } = stroke;
    if (isOpaque) {
      for (const run of runs)
        this.#path({ op: 'path', path: run, stroke: { color, cap, join, width: run.width } }, IDENTITY, 1);
      return;
    }
    // Run by run, it would darken at every joint.
    const near = inflate(this.region, FRINGE);
    const shape = joinPaths(runs.map((run) => strokeOutline(run, { ...stroke, width: run.width }, undefined, near)));
    this.surface.path(this.#confined(shape), color, undefined, opacity);
  }

  /** The outline goes in twice, so that a loop of the fill that runs the other way round does not cancel it. */
  #merged(path: Path, stroke: Stroke, opacity: number, blend: Blend): void {
    const outline = strokeOutline(path, stroke, undefined, inflate(this.region, FRINGE));
    const shape = joinPaths([path.verbs ? path : clockwise(path.points as number[]), outline, outline]);
    this.surface.path(this.#confined(shape), stroke.color, undefined, opacity, blend);
  }

  #path(op: PathOp, matrix: Matrix, opacity: number): void {
    const { path: own, fill, stroke: given, widths, blend } = op;
    if (op.repeat) return this.#repeated(op, op.repeat, matrix, opacity);
    if (op.segmentWidths && given) return this.#segments(op, given, op.segmentWidths, matrix, opacity);
    const { surface, region } = this;
    const path = transformPath(matrix, own);
    const width = given ? given.width * scaleOf(matrix) || 1 : 0;
    const pen = given && { ...given, width, dash: given.dash?.map((length) => length * width) };
    // A dot or a dotted line is nothing but its ends.
    const isBlunt = this.#isCoarse && own.points.length > 4 && !given?.dash;
    const stroke = pen && isBlunt ? blunted(pen) : pen;
    const reach = FRINGE + (stroke ? reachOf(stroke) : 0);
    const hull = hullOf(path.points);
    if (!hull || !intersects(inflate(hull, reach), region)) return;
    if (blend && stroke && fill !== undefined) return this.#merged(path, stroke, opacity, blend);
    const needsOutline = stroke && (reach > SAFE_REACH / 2 || (widths && width > MIN_SHAPED_INK && !this.#isCoarse));
    if (!needsOutline && encloses(this.#safe, hull)) {
      const step = this.#isCoarse ? COARSE_STEP : this.#speck / 3;
      return surface.path(
        step > 0 && !path.verbs ? { points: thinned(path.points as number[], step) } : path,
        fill,
        stroke,
        opacity,
        blend,
      );
    }
    if (fill !== undefined) surface.path(this.#confined(path), fill, undefined, opacity, blend);
    if (needsOutline)
      surface.path(
        this.#confined(strokeOutline(path, stroke, widths, inflate(region, FRINGE))),
        stroke.color,
        undefined,
        opacity,
        blend,
      );
    else if (stroke) {
      const near = inflate(region, reach);
      const lines = stroke.dash ? dashesNear(path, stroke.dash, near) : confinedLines(path, near, false);
      surface.path(pathOfLines(lines), undefined, { ...stroke, dash: undefined }, opacity, blend);
    }
  }

  #text(op: TextOp, matrix: Matrix, opacity: number): void {
    const { text, font, color, width, x, y } = op;
    const pixels = font.size * scaleOf(matrix);
    if (pixels > MAX_TEXT_PIXELS || !intersects(transformBox(matrix, inflate(textBox(op), font.size / 2)), this.region))
      return;
    if (this.#isCoarse ? pixels < MIN_TEXT_PIXELS.coarse : pixels < MIN_TEXT_PIXELS.fine && this.#speck > 0) {
      const bar = rectangle({ minX: x, maxX: x + width, minY: y - font.size / 2, maxY: y });
      return this.#path({ op: 'path', path: bar, fill: color }, matrix, opacity / 2);
    }
    if (font.family === LINE_FAMILY) return this.#path(strokedText(op), matrix, opacity);
    const unit = font.size / TEXT_SIZE;
    this.surface.text(text, font, color, width / unit, compose(matrix, translation(x, y), scaling(unit)), opacity);
  }

  #image({ picture, box }: ImageOp, matrix: Matrix, opacity: number): void {
    if (!intersects(transformBox(matrix, box), this.region)) return;
    this.surface.image(
      picture,
      multiply(matrix, [box.maxX - box.minX, 0, 0, box.maxY - box.minY, box.minX, box.minY]),
      opacity,
    );
  }
}

/** Draws what a view shows, without its background. */
export function paint(view: Viewpoint, surface: Surface, options: PaintOptions = {}): Work<void> {
  const region = options.region ?? boxOfSize(view.size);
  const sight = directSight(view);
  return new Painter(surface, region, options).items(
    sight,
    candidates(sight, undefined, sight.matrix, region),
    sight.matrix,
  );
}
