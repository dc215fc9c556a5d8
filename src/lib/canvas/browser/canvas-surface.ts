import { clamp } from '../../base/numbers';
import { type Blend, type Font, MITER_LIMIT, type Stroke } from '../display-list';
import {
  type Box,
  box,
  compose,
  heightOf,
  IDENTITY,
  intersection,
  invert,
  type Matrix,
  multiply,
  scaling,
  transformBox,
  translation,
  widthOf,
} from '../geometry';
import { type Surface, TEXT_SIZE } from '../paint';
import type { Path } from '../path';
import { piecesOf } from '../picture-pieces';
import { presentFamily } from './font-faces';
import { applyGamma } from './gamma';
import type { GlyphCache } from './glyph-cache';

export type Context = OffscreenCanvasRenderingContext2D | CanvasRenderingContext2D;

const NO_DASH: number[] = [];
const MISSING_PICTURE = '#8884';

export function cssFont({ family, bold, italic }: Font): string {
  return `${italic ? 'italic ' : ''}${bold ? 'bold ' : ''}${TEXT_SIZE}px ${presentFamily(family)}`;
}

/** Draws on a 2D context, on the page or in a worker. */
export class CanvasSurface implements Surface {
  /** Draws the small, upright text of some fonts. */
  glyphs: GlyphCache | undefined;
  /** As in a view's quality. */
  zoomTolerance = 0;
  readonly #base: Matrix;
  // Setting a colour parses it, even if it is the same.
  #fill: string | undefined;
  #stroke: string | undefined;

  /** The context shows `region`, with `ratio` of its pixels for each of the view's. */
  constructor(
    private readonly context: Context,
    private readonly region: Box,
    private readonly ratio: number,
    private readonly pictureOf: (id: string) => ImageBitmap | undefined,
    private readonly gamma = 1,
  ) {
    this.#base = multiply(scaling(ratio), translation(-region.minX, -region.minY));
    context.setTransform(...this.#base);
    context.miterLimit = MITER_LIMIT;
    context.textRendering = 'geometricPrecision';
    context.imageSmoothingQuality = 'medium';
  }

  path(path: Path, fill: string | undefined, stroke: Stroke | undefined, opacity: number, blend?: Blend): void {
    if (!blend) return this.#paint(path, fill, stroke, opacity);
    this.context.globalCompositeOperation = blend;
    this.#paint(path, fill, stroke, opacity);
    this.context.globalCompositeOperation = 'source-over';
  }

  #paint(path: Path, fill: string | undefined, stroke: Stroke | undefined, opacity: number): void {
    const { context } = this;
    this.#trace(path);
    context.globalAlpha = opacity;
    if (fill !== undefined) {
      this.#setFill(fill);
      context.fill();
    }
    if (!stroke) return;
    if (stroke.color !== this.#stroke) context.strokeStyle = this.#stroke = stroke.color;
    context.lineWidth = stroke.width;
    context.lineCap = stroke.cap ?? 'round';
    context.lineJoin = stroke.join ?? 'round';
    if (stroke.dash) context.setLineDash(stroke.dash as number[]);
    context.stroke();
    if (stroke.dash) context.setLineDash(NO_DASH);
  }

  dab(place: Box, color: string, opacity: number): void {
    this.context.globalAlpha = opacity;
    this.#setFill(color);
    this.context.fillRect(place.minX, place.minY, widthOf(place), heightOf(place));
  }

  text(text: string, font: Font, color: string, width: number, matrix: Matrix, opacity: number): void {
    const { context } = this;
    context.globalAlpha = opacity;
    if (this.glyphs && this.#fromGlyphs(this.glyphs, text, font, color, width, matrix)) return;
    context.font = cssFont(font);
    this.#setFill(color);
    this.#place(multiply(matrix, scaling(width / context.measureText(text).width || 1, 1)));
    context.fillText(text, 0, 0);
    this.#place(IDENTITY);
  }

  #fromGlyphs(glyphs: GlyphCache, text: string, font: Font, color: string, width: number, matrix: Matrix): boolean {
    const [a, b, c, d, x, y] = multiply(this.#base, matrix);
    if (b !== 0 || c !== 0 || Math.abs(a - d) > d / 100) return false;
    this.context.resetTransform();
    const isDrawn = glyphs.draw(this.context, text, font, color, { x, y, width: a * width, size: d * TEXT_SIZE });
    this.#place(IDENTITY);
    return isDrawn;
  }

  image(picture: string, matrix: Matrix, opacity: number): void {
    if (this.gamma !== 1) return this.#lightened(picture, matrix, opacity);
    for (const piece of piecesOf(picture, matrix, this.region, this.ratio, this.pictureOf, this.zoomTolerance))
      this.#bitmap(piece.picture, piece.matrix, opacity);
  }

  /** Gamma is applied to the pixels that show, so that it costs no more for a huge picture. */
  #lightened(picture: string, matrix: Matrix, opacity: number): void {
    const { context, ratio } = this;
    const seen = intersection(this.region, transformBox(matrix, box(0, 0, 1, 1)));
    if (!seen) return;
    const { minX, minY, maxX, maxY } = transformBox(this.#base, seen);
    const pixels = box(Math.floor(minX), Math.floor(minY), Math.floor(maxX) + 1, Math.floor(maxY) + 1);
    const canvas = new OffscreenCanvas(widthOf(pixels), heightOf(pixels));
    const own = canvas.getContext('2d', { willReadFrequently: true })!;
    new CanvasSurface(own, transformBox(invert(this.#base), pixels), ratio, this.pictureOf).image(picture, matrix, 1);
    const image = own.getImageData(0, 0, canvas.width, canvas.height);
    applyGamma(image.data, this.gamma);
    own.putImageData(image, 0, 0);
    context.globalAlpha = opacity;
    context.resetTransform();
    context.drawImage(canvas, pixels.minX, pixels.minY);
    this.#place(IDENTITY);
  }

  /** Only the part that shows, so that the numbers stay small however far it is magnified. */
  #bitmap(picture: string, matrix: Matrix, opacity: number): void {
    const { context } = this;
    const bitmap = this.pictureOf(picture);
    const { width = 1, height = 1 } = bitmap ?? {};
    const placed = multiply(matrix, scaling(1 / width, 1 / height));
    const seen = transformBox(invert(placed), this.region);
    const [left, right] = [Math.floor(seen.minX) - 2, Math.ceil(seen.maxX) + 2].map((x) => clamp(x, 0, width)) as [
      number,
      number,
    ];
    const [top, bottom] = [Math.floor(seen.minY) - 2, Math.ceil(seen.maxY) + 2].map((y) => clamp(y, 0, height)) as [
      number,
      number,
    ];
    context.globalAlpha = opacity;
    this.#place(compose(placed, translation(left, top)));
    this.#setFill(MISSING_PICTURE);
    if (bitmap) context.drawImage(bitmap, left, top, right - left, bottom - top, 0, 0, right - left, bottom - top);
    else context.fillRect(0, 0, 1, 1);
    this.#place(IDENTITY);
  }

  pushClip(path: Path): void {
    this.context.save();
    this.#trace(path);
    this.context.clip();
  }

  popClip(): void {
    this.context.restore();
    this.#fill = this.#stroke = undefined;
  }

  #setFill(color: string): void {
    if (color !== this.#fill) this.context.fillStyle = this.#fill = color;
  }

  #place(matrix: Matrix): void {
    this.context.setTransform(...multiply(this.#base, matrix));
  }

  #trace({ points, verbs }: Path): void {
    const { context } = this;
    let at = 0;
    context.beginPath();
    if (verbs === undefined) {
      for (; at < points.length; at += 2) context.lineTo(points[at]!, points[at + 1]!);
      // A canvas drops a line of no length, caps and all.
      if (points.length === 2) context.lineTo(points[0]! + 0.01, points[1]!);
      return;
    }
    for (const verb of verbs) {
      if (verb === 'M') context.moveTo(points[at++]!, points[at++]!);
      else if (verb === 'L') context.lineTo(points[at++]!, points[at++]!);
      else if (verb === 'Z') context.closePath();
      else
        context.bezierCurveTo(points[at++]!, points[at++]!, points[at++]!, points[at++]!, points[at++]!, points[at++]!);
    }
  }
}
