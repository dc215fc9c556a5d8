import { CanvasSurface } from '../../lib/canvas/browser/canvas-surface';
import { boxOfSize, IDENTITY } from '../../lib/canvas/geometry';
import { Painter } from '../../lib/canvas/paint';
import { readPieceId } from '../../lib/canvas/picture-pieces';
import type { DisplayList } from '../../lib/canvas/display-list';
import type { Sketch } from '../../lib/files/document';

/** As PNG, on white. */
export async function drawSketch({ width, height, list, pictures }: Sketch): Promise<Uint8Array> {
  const bitmaps = new Map<string, ImageBitmap | undefined>();
  for (const [id, bytes] of pictures)
    bitmaps.set(id, await createImageBitmap(new Blob([bytes as BlobPart])).catch(() => undefined));
  // Each is whole, so none of its pieces is at hand.
  const wholeOf = (id: string): ImageBitmap | undefined => {
    const { level = 0, picture = id } = readPieceId(id) ?? {};
    return level > 0 ? undefined : bitmaps.get(picture);
  };
  const [canvas, region] = [new OffscreenCanvas(width, height), boxOfSize({ width, height })];
  const context = canvas.getContext('2d', { willReadFrequently: true })!;
  context.fillStyle = '#fff';
  context.fillRect(0, 0, width, height);
  new Painter(new CanvasSurface(context, region, 1, wholeOf), region).list(list as DisplayList, IDENTITY);
  for (const bitmap of bitmaps.values()) bitmap?.close();
  return new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer());
}
