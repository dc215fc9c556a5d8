import type * as Canvas from '@napi-rs/canvas';
import type * as PdfJs from 'pdfjs-dist';
import { checkPixels, PDF, SVG, TIFF } from '../src/lib/canvas/picture-files';
import type { PictureToDraw } from '../src/lib/files/document';

/** Both are large and seldom needed, so they stay out of the bundle. Without them this rejects. */
const installed = <Module>(name: string): Promise<Module> => import(/* @vite-ignore */ name) as Promise<Module>;

/** For formats that hold only PNG. */
export async function toPng({ picture, bytes, mediaType, side }: PictureToDraw): Promise<Uint8Array> {
  const { createCanvas, loadImage, ImageData } = await installed<typeof Canvas>('@napi-rs/canvas');
  const canvasOf = ({ width, height }: { width: number; height: number }, scale = 1): Canvas.Canvas => {
    const size = { width: Math.ceil(width * scale), height: Math.ceil(height * scale) };
    checkPixels(size);
    return createCanvas(size.width, size.height);
  };
  if (mediaType === TIFF) {
    const image = (await import('../src/lib/canvas/tiff')).decodeTiff(bytes);
    const canvas = canvasOf(image);
    canvas.getContext('2d').putImageData(new ImageData(new Uint8ClampedArray(image.pixels), image.width), 0, 0);
    return canvas.encode('png');
  }
  if (mediaType !== PDF) {
    if (mediaType === SVG) (await import('../src/lib/canvas/svg-check')).checkSvg(new TextDecoder().decode(bytes));
    const image = await loadImage(Buffer.from(bytes));
    const canvas = canvasOf(image, mediaType === SVG ? side / Math.max(image.width, image.height) : 1);
    canvas.getContext('2d').drawImage(image, 0, 0, canvas.width, canvas.height);
    return canvas.encode('png');
  }
  const { getDocument } = await installed<typeof PdfJs>('pdfjs-dist/legacy/build/pdf.mjs');
  const pdf = await getDocument({ data: new Uint8Array(bytes), verbosity: 0, isEvalSupported: false }).promise;
  try {
    const page = await pdf.getPage(Number(/#(\d+)$/.exec(picture)?.[1] ?? 1));
    const size = page.getViewport({ scale: 1 });
    const viewport = page.getViewport({ scale: side / Math.max(size.width, size.height) });
    const canvas = canvasOf(viewport);
    await page.render({ canvas: canvas as never, viewport, background: 'rgba(0,0,0,0)' }).promise;
    return await canvas.encode('png');
  } finally {
    await pdf.destroy();
  }
}
