import { nextTask } from '../../../lib/base/slices';
import { measureText } from '../../../lib/canvas/browser/measure';
import { rasteriser } from '../../../lib/canvas/browser/rasteriser';
import { framing } from '../../../lib/canvas/camera';
import { boxOfSize } from '../../../lib/canvas/geometry';
import { SurfaceDrawing } from '../../../lib/surfaces/screen/drawing';
import type { Mirror } from '../../../lib/surfaces/screen/mirror';

/** Of the longer side, in the canvas's pixels. */
const SIDE = 560;

let queue: Promise<unknown> = Promise.resolve();

async function draw(mirror: Mirror, page: string, canvas: HTMLCanvasElement): Promise<void> {
  await nextTask();
  if (!canvas.isConnected) return;
  const { width, height } = mirror.tree.surface;
  const scale = SIDE / Math.max(width, height);
  const size = { width: Math.ceil(width * scale), height: Math.ceil(height * scale) };
  const drawing = new SurfaceDrawing(mirror, measureText);
  drawing.page.value = page;
  drawing.close();
  const { scene } = drawing;
  try {
    const image = await rasteriser().snapshot({ scene, size, camera: framing(boxOfSize({ width, height }), size, 1) });
    Object.assign(canvas, size).getContext('bitmaprenderer')!.transferFromImageBitmap(image);
  } finally {
    rasteriser().release(scene);
  }
}

/** Draws a page as it is now, once its canvas is in sight, and one page at a time. Returns the function that stops it. */
export function showThumbnail(mirror: Mirror, page: string, canvas: HTMLCanvasElement): () => void {
  const sight = new IntersectionObserver((entries) => {
    if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
    sight.disconnect();
    const next = (): Promise<void> => draw(mirror, page, canvas);
    queue = queue.then(next, next);
  });
  sight.observe(canvas);
  return () => sight.disconnect();
}
