import { Problem, text } from '../../../lib/base/text';
import type { PictureFile } from '../../../lib/canvas/picture-files';
import { rasteriser } from '../../../lib/canvas/browser/rasteriser';
import { type Box, heightOf, type Size, widthOf } from '../../../lib/canvas/geometry';
import type { Viewpoint } from '../../../lib/canvas/sight';
import { readPicture } from '../../media/pictures';

const notShared = text('No screen or window was shared.', 'Es wurde kein Bildschirm und kein Fenster freigegeben.');

async function cut(source: CanvasImageSource, region: Box, { width, height }: Size): Promise<PictureFile> {
  const canvas = new OffscreenCanvas(width, height);
  const context = Object.assign(canvas.getContext('2d')!, { imageSmoothingQuality: 'high' });
  context.drawImage(source, region.minX, region.minY, widthOf(region), heightOf(region), 0, 0, width, height);
  return readPicture(await canvas.convertToBlob());
}

export async function grabView(view: Viewpoint, region: Box, size: Size): Promise<PictureFile> {
  const image = await rasteriser().snapshot(view);
  return cut(image, region, size).finally(() => image.close());
}

/** The browser asks the user what to share, and the sharing ends with its first frame. */
export async function grabShared(displaySurface: string, region: Box, size: Size): Promise<PictureFile> {
  const stream = await navigator.mediaDevices?.getDisplayMedia?.({ video: { displaySurface } }).catch(() => undefined);
  if (!stream) throw new Problem(notShared);
  try {
    const video = Object.assign(document.createElement('video'), { srcObject: stream, muted: true });
    await video.play();
    return await cut(video, region, size);
  } finally {
    for (const track of stream.getTracks()) track.stop();
  }
}
