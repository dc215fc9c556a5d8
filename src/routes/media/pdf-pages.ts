import type { PDFDocumentProxy } from 'pdfjs-dist';
import { Problem, text } from '../../lib/base/text';
import { MAX_PAGES, MAX_PIXELS } from '../../lib/canvas/picture-files';
import type { Size } from '../../lib/canvas/geometry';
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

/** Both halves of pdf.js run in the calling worker. The file's scripts, links and forms are left alone. */
export async function openPdf(bytes: Uint8Array): Promise<PDFDocumentProxy> {
  const [{ getDocument }] = await Promise.all([
    import('pdfjs-dist/legacy/build/pdf.mjs'),
    // @ts-expect-error It has no types, and only has to be there.
    import('pdfjs-dist/legacy/build/pdf.worker.mjs'),
  ]);
  const task = getDocument({
    data: bytes.slice(),
    ownerDocument: { createElement: () => new OffscreenCanvas(1, 1) } as never,
    BinaryDataFactory: Resources,
    FilterFactory: NoFilters,
    useWorkerFetch: false,
    disableFontFace: true,
    isEvalSupported: false,
    maxImageSize: MAX_PIXELS,
    verbosity: 0,
  });
  return task.promise.catch(async (error: Error) => {
    await task.destroy();
    throw new Problem(
      error.name === 'PasswordException'
        ? text('It is locked with a password.', 'Sie ist mit einem Passwort geschützt.')
        : text('It is a damaged PDF file.', 'Sie ist eine beschädigte PDF-Datei.'),
    );
  });
}

export async function pageSizes(pdf: PDFDocumentProxy): Promise<Size[]> {
  const sizes: Size[] = [];
  if (pdf.numPages > MAX_PAGES || pdf.numPages === 0)
    throw new Problem(
      text(
        `It has ${pdf.numPages} pages. A board takes 1 to ${MAX_PAGES} at a time.`,
        `Sie hat ${pdf.numPages} Seiten. Ein Board nimmt 1 bis ${MAX_PAGES} auf einmal.`,
      ),
    );
  for (let page = 1; page <= pdf.numPages; page++) {
    const { width, height } = (await pdf.getPage(page)).getViewport({ scale: PIXELS_PER_POINT });
    sizes.push({ width, height });
  }
  return sizes;
}

/** `side` is the result's longer side, in pixels. */
export async function drawPage(
  pdf: PDFDocumentProxy,
  number: number,
  { level, column, row }: Piece,
  side: number,
): Promise<ImageBitmap> {
  const page = await pdf.getPage(number);
  const whole = page.getViewport({ scale: 1 });
  const scale = side / Math.max(whole.width, whole.height);
  const [width, height] = [Math.ceil(whole.width * scale), Math.ceil(whole.height * scale)];
  const canvas = new OffscreenCanvas(width, height);
  const [across, down] = [width / (whole.width * scale), height / (whole.height * scale)];
  await page.render({
    canvas: canvas as never,
    viewport: page.getViewport({ scale: scale * 2 ** level }),
    transform: [across, 0, 0, down, -column * width, -row * height],
  }).promise;
  return canvas.transferToImageBitmap();
}
