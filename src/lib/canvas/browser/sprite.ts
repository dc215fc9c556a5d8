import { type DisplayList, paintBounds } from '../display-list';
import {
  type Box,
  box,
  encloses,
  heightOf,
  inflate,
  intersection,
  invert,
  longerSide,
  type Matrix,
  multiply,
  scaleOf,
  transformBox,
  widthOf,
} from '../geometry';
import { Painter, type Surface } from '../paint';
import { FRINGE } from '../sight';

/** Of the view's longer side: how much is drawn beyond each of its edges. */
const SPARE = 0.4;
/** It is drawn anew once it would be magnified by more. */
const MAX_MAGNIFIED = 1.5;

type SurfaceFor = (context: OffscreenCanvasRenderingContext2D, region: Box) => Surface;

/** A display list as a bitmap, which costs the same to show under any matrix however much is in it. */
export class Sprite {
  readonly #bounds: Box | undefined;
  /** `region` is on screen, as `matrix` placed the list then. */
  #drawn: { readonly bitmap: ImageBitmap; readonly matrix: Matrix; readonly region: Box } | undefined;

  constructor(private readonly list: DisplayList) {
    this.#bounds = paintBounds(list);
  }

  /** `matrix` takes the list to the screen, of which `view` shows. */
  draw(context: CanvasRenderingContext2D, matrix: Matrix, view: Box, ratio: number, surfaceFor: SurfaceFor): void {
    if (!this.#bounds) return;
    const placed = transformBox(matrix, this.#bounds);
    if (!intersection(placed, view)) return;
    if (!this.#serves(this.#bounds, matrix, view)) {
      const { minX, minY, maxX, maxY } = intersection(
        inflate(placed, FRINGE),
        inflate(view, SPARE * longerSide(view)),
      )!;
      const whole = (value: number): number => Math.floor(value * ratio) / ratio;
      const region = box(whole(minX), whole(minY), whole(maxX + 1), whole(maxY + 1));
      const canvas = new OffscreenCanvas(
        Math.round(widthOf(region) * ratio) || 1,
        Math.round(heightOf(region) * ratio) || 1,
      );
      new Painter(surfaceFor(canvas.getContext('2d')!, region), region, { speck: 1 }).list(this.list, matrix);
      this.close();
      this.#drawn = { bitmap: canvas.transferToImageBitmap(), matrix, region };
    }
    const { bitmap, matrix: then, region } = this.#drawn!;
    context.save();
    context.globalAlpha = 1;
    context.setTransform(ratio, 0, 0, ratio, 0, 0);
    context.transform(...multiply(matrix, invert(then)));
    context.drawImage(bitmap, region.minX, region.minY, widthOf(region), heightOf(region));
    context.restore();
  }

  close(): void {
    this.#drawn?.bitmap.close();
    this.#drawn = undefined;
  }

  /** Whether the bitmap is fine enough, and has all that is in sight. */
  #serves(bounds: Box, matrix: Matrix, view: Box): boolean {
    const drawn = this.#drawn;
    if (!drawn || scaleOf(matrix) > MAX_MAGNIFIED * scaleOf(drawn.matrix)) return false;
    const seen = intersection(
      transformBox(drawn.matrix, bounds),
      transformBox(multiply(drawn.matrix, invert(matrix)), view),
    );
    return !seen || encloses(drawn.region, seen);
  }
}
