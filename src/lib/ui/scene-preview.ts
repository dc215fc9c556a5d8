import type { Attachment } from 'svelte/attachments';
import { rasteriser } from '../canvas/browser/rasteriser';
import { framing } from '../canvas/camera';
import type { Box } from '../canvas/geometry';
import type { Scene } from '../canvas/scene';

export interface Previewed {
  readonly scene: Scene;
  readonly box: Box | undefined;
}

const SHARE = 0.84;

async function draw(canvas: HTMLCanvasElement, { scene, box }: Previewed): Promise<void> {
  const size = { width: canvas.width, height: canvas.height };
  if (!box) return;
  const picture = await rasteriser()
    .snapshot({ scene, size, camera: framing(box, size, SHARE) })
    .finally(() => rasteriser().release(scene));
  canvas.getContext('2d')!.drawImage(picture, 0, 0);
  picture.close();
}

/** Fills a canvas with a picture of a scene, once it is scrolled into view. */
export const scenePreview =
  (make: () => Previewed): Attachment<HTMLCanvasElement> =>
  (canvas) => {
    const observer = new IntersectionObserver((seen) => {
      if (!seen.some(({ isIntersecting }) => isIntersecting)) return;
      observer.disconnect();
      void draw(canvas, make());
    });
    observer.observe(canvas);
    return () => observer.disconnect();
  };
