import { PDFDocument } from '@cantoo/pdf-lib';
import type { LiteElement } from '@mathjax/src/js/adaptors/lite/Element.js';
import { Problem, text } from '../base/text';
import { compose, scaling, type Size, translation } from './geometry';
import type { Surface } from './paint';
import type { Lettering } from './pdf/surface';
import { PdfWriter } from './pdf/writer';
import { SvgSurface } from './svg';
import { drawTex, sizeOfTex } from './tex-drawing';
import type { Measure } from './text-layout';

/** One formula, drawn twice from the same outlines. Its size is in units of its font's size. */
export interface TexPicture extends Size {
  readonly pdf: Uint8Array;
  readonly svg: string;
}

/** In units of the font's size. The margin has room for the ink that overhangs a letter's box. */
const [MARGIN, MAX_SIDE] = [0.15, 500];
/** The font's size in the files. An SVG file's numbers are rounded further, so it is drawn larger. */
const [PDF_SIZE, SVG_SIZE] = [12, 100];

const empty = text('The formula shows nothing.', 'Die Formel zeigt nichts.');
const tooLarge = text(
  `A formula measures at most ${MAX_SIDE} times its font’s size.`,
  `Eine Formel misst höchstens das ${MAX_SIDE}-Fache ihrer Schriftgröße.`,
);

/** `tree` is from `texToTree`. */
export async function texToPicture(
  tree: LiteElement,
  color: string,
  measure: Measure,
  lettering?: Lettering,
): Promise<TexPicture> {
  const inner = sizeOfTex(tree);
  const [width, height] = [inner.width / 1000 + 2 * MARGIN, inner.height / 1000 + 2 * MARGIN];
  if (!(Math.max(width, height) <= MAX_SIDE)) throw new Problem(tooLarge);
  const sized = (size: number): Size => ({ width: width * size, height: height * size });
  const draw = (surface: Surface, size: number): void =>
    drawTex(tree, surface, compose(scaling(size), translation(MARGIN, MARGIN), scaling(1 / 1000)), color, measure);

  const preview = new SvgSurface();
  draw(preview, SVG_SIZE);
  if (preview.lines.length === 0) throw new Problem(empty);
  const file = await PDFDocument.create({ updateMetadata: false });
  const writer = new PdfWriter(file, { pictureOf: async () => undefined, lettering });
  const page = sized(PDF_SIZE);
  writer.drawOn(file.addPage([page.width, page.height]), page, (surface) => draw(surface, PDF_SIZE));
  return { width, height, pdf: (await writer.save()).bytes, svg: preview.file(sized(SVG_SIZE), undefined) };
}
