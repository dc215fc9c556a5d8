import { proxy, wrap } from 'comlink';
import { finishInSlices, finishNow } from '../../../lib/base/slices';
import { Problem, text } from '../../../lib/base/text';
import { CanvasSurface } from '../../../lib/canvas/browser/canvas-surface';
import { rasteriser } from '../../../lib/canvas/browser/rasteriser';
import { boxOfSize, heightOf, translation, widthOf } from '../../../lib/canvas/geometry';
import { paint } from '../../../lib/canvas/paint';
import { svgOf, viewpointOf } from '../../../lib/study/writing/figure-files';
import type { Figure } from '../../../lib/study/writing/figures';
import type { Page } from '../../../lib/study/writing/sheets';
import type { PdfService } from '../../media/pdf.worker';
import { printFrame } from '../../media/print-frame';

/** Is told how many pages are done. */
export type Progress = (done: number) => void;

/** `zoom` is in pixels for each of the figure's units. */
export function drawOn(canvas: HTMLCanvasElement, figure: Figure, zoom: number): void {
  const view = viewpointOf(figure, zoom);
  Object.assign(canvas, { width: Math.round(view.size.width), height: Math.round(view.size.height) });
  finishNow(paint(view, new CanvasSurface(canvas.getContext('2d')!, boxOfSize(view.size), 1, () => undefined)));
}

export async function asPng(figure: Figure, zoom: number): Promise<Blob> {
  const view = viewpointOf(figure, zoom);
  const size = { width: Math.round(view.size.width), height: Math.round(view.size.height) };
  const bitmap = await rasteriser()
    .snapshot({ ...view, size })
    .finally(() => rasteriser().release(view.scene));
  const canvas = new OffscreenCanvas(bitmap.width, bitmap.height);
  canvas.getContext('bitmaprenderer')!.transferFromImageBitmap(bitmap);
  return canvas.convertToBlob();
}

export async function asSvg(figure: Figure, zoom: number): Promise<Blob> {
  return new Blob([await finishInSlices(svgOf(figure, zoom))], { type: 'image/svg+xml' });
}

/** The pages lie far below each other in one scene, and each is a view of that. */
export async function asPdf(
  title: string,
  pages: readonly Page[],
  progress: Progress,
  signal: AbortSignal,
): Promise<Blob> {
  const worker = new Worker(new URL('../../media/pdf.worker.ts', import.meta.url), {
    type: 'module',
    name: 'pdf',
  });
  const service = wrap<PdfService>(worker);
  const write = async (): Promise<Blob> => {
    const views = [];
    for (const [at, page] of pages.entries()) {
      const { box, display } = page();
      const [size, top] = [{ width: widthOf(box), height: heightOf(box) }, 2 * at * heightOf(box)];
      await service.change('sheets', { put: [{ id: String(at), order: at, matrix: translation(0, top), display }] });
      views.push({ size, camera: { x: size.width / 2, y: top + size.height / 2, zoom: 1 } });
      progress(at);
    }
    const { bytes } = await service.write(
      title,
      'sheets',
      views,
      undefined,
      proxy(async () => undefined),
    );
    return new Blob([bytes as BlobPart], { type: 'application/pdf' });
  };
  const stopped = new Promise<never>((_, reject) => {
    signal.onabort = () => reject(signal.reason as Error);
    worker.onerror = () =>
      reject(new Problem(text('The PDF file could not be written.', 'Die PDF-Datei ließ sich nicht schreiben.')));
  });
  return Promise.race([write(), stopped]).finally(() => worker.terminate());
}

export async function printPages(pages: readonly Page[], progress: Progress, signal: AbortSignal): Promise<void> {
  const { paper, rules } = printFrame();
  for (const [at, page] of pages.entries()) {
    signal.throwIfAborted();
    const figure = page();
    const size = `${widthOf(figure.box)}px ${heightOf(figure.box)}px`;
    rules.replaceSync(
      `@page { size: ${size}; margin: 0 } body { margin: 0 } svg { display: block; width: 100%; height: 99.9vh; break-inside: avoid }`,
    );
    paper.document.body.append(
      new DOMParser().parseFromString(await finishInSlices(svgOf(figure)), 'image/svg+xml').documentElement,
    );
    progress(at);
  }
  paper.print();
}
