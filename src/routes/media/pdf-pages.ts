import type { PDFDocumentProxy } from 'pdfjs-dist';
import { Problem, text } from '../../lib/base/text';
import { MAX_PAGES, MAX_PIXELS } from '../../lib/canvas/picture-files';
import type { Size } from '../../lib/canvas/geometry';
import { pdfFaults } from '../../lib/canvas/pdf/faults';
import { pageSizes } from '../../lib/canvas/pdf/opening';
import type { Piece } from '../../lib/canvas/picture-pieces';

const PIXELS_PER_POINT = 96 / 72;
/** What PDF files take for granted: fonts, character maps and image decoders, with their licences. */
const RESOURCES = import.meta.glob<string>(
  [
    '/node_modules/pdfjs-dist/{standard_fonts,cmaps}/*',
    '/node_modules/pdfjs-dist/wasm/{jbig2.wasm,openjpeg.wasm,LICENSE*}',
  ],
  { query: '?url', import: 'default', eager: true, exhaustive: true },
);

class Resources {
  async fetch({ filename }: { filename: string }): Promise<Uint8Array> {
    const url = Object.entries(RESOURCES).find(([path]) => path.endsWith(`/${filename}`))?.[1];
    const response = url && (await fetch(url));
    if (!response || !response.ok) throw new Error(`${filename} is missing`);
    return new Uint8Array(await response.arrayBuffer());
  }
}

/** A worker's canvas cannot use the SVG filters with which pdf.js does transfer functions and luminosity masks. */
class NoFilters {
  addFilter = (): string => 'none';
  addAlphaFilter = this.addFilter;
  addLuminosityFilter = this.addFilter;
  addHCMFilter = this.addFilter;
  destroy(): void {}
}

/** What pdf.js needs in order to draw in a worker. */
export const IN_WORKER = {
  ownerDocument: { createElement: () => new OffscreenCanvas(1, 1) },
  BinaryDataFactory: Resources,
  FilterFactory: NoFilters,
  maxImageSize: MAX_PIXELS,
};

/** In pixels. */
export async function boardSizes(pdf: PDFDocumentProxy): Promise<Size[]> {
  if (pdf.numPages > MAX_PAGES || pdf.numPages === 0)
    throw new Problem(
      text(
        `It has ${pdf.numPages} pages. A board takes 1 to ${MAX_PAGES} at a time.`,
        `Sie hat ${pdf.numPages} Seiten. Ein Board nimmt 1 bis ${MAX_PAGES} auf einmal.`,
      ),
    );
  return (await pageSizes(pdf)).map((size) => {
    if (!size) throw new Problem(pdfFaults.damaged);
    return { width: size.width * PIXELS_PER_POINT, height: size.height * PIXELS_PER_POINT };
  });
}

/** `side` is the result's longer side, in pixels. `isClear` leaves out the white sheet. */
export async function drawPage(
  pdf: PDFDocumentProxy,
  number: number,
  { level, column, row }: Piece,
  side: number,
  isClear: boolean,
): Promise<ImageBitmap> {
  const page = await pdf.getPage(number);
  const whole = page.getViewport({ scale: 1 });
  const scale = side / Math.max(whole.width, whole.height);
  const [width, height] = [Math.ceil(whole.width * scale), Math.ceil(whole.height * scale)];
  const canvas = new OffscreenCanvas(width, height);
  const [across, down] = [width / (whole.width * scale), height / (whole.height * scale)];
  // pdf.js would ask for an opaque context, and gets the one that was made first.
  if (isClear) canvas.getContext('2d', { willReadFrequently: true });
  await page.render({
    canvas: canvas as never,
    background: isClear ? 'transparent' : 'white',
    viewport: page.getViewport({ scale: scale * 2 ** level }),
    transform: [across, 0, 0, down, -column * width, -row * height],
  }).promise;
  return canvas.transferToImageBitmap();
}
