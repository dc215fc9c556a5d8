import { degrees, ParseSpeeds, PDFDocument, type PDFPage, PDFString } from '@cantoo/pdf-lib';
import { text } from '../../base/text';
import { type Box, boxOfSize, encloses, heightOf, transformBox, widthOf } from '../../canvas/geometry';
import { rectangle } from '../../canvas/path';
import { ontoPage, quarterTurnsOf, shownBox } from '../../canvas/pdf/pictures';
import { rearrange } from '../../canvas/pdf/rearrange';
import type { Lettering } from '../../canvas/pdf/surface';
import { pathOperators } from '../../canvas/pdf/syntax';
import { PdfWriter } from '../../canvas/pdf/writer';
import { PDF } from '../../canvas/picture-files';
import { scalableId } from '../../canvas/picture-pieces';
import type { ExportJob } from './job';
import { FOR_PDF, inkOf, type Link, linksOf, paintOn, picturesIn, type Sheet, sheetsOf } from './sheets';

const BITMAPS = ['image/png', 'image/jpeg'];

const unreadable = text(
  'The PDF file behind the pages is locked or damaged, so its text, links and outline are not kept.',
  'Die PDF-Datei hinter den Seiten ist gesperrt oder beschädigt, daher bleiben ihr Text, ihre Links und ihre Gliederung nicht erhalten.',
);
const missing = text(
  'The PDF file behind the pages is missing, so only what was written on them is exported.',
  'Die PDF-Datei hinter den Seiten fehlt, daher wird nur exportiert, was darauf geschrieben wurde.',
);

const showsPdf = ({ hasBackground, page }: Sheet): boolean => hasBackground && page.background === 'pdf';

async function openOriginal(job: ExportJob): Promise<PDFDocument | undefined> {
  const { pdf: id } = job.contents.notebook;
  const data = id ? await job.pictureOf(scalableId(id, 1), [PDF], 1) : undefined;
  if (!data) return void job.warn(missing);
  try {
    const pdf = await PDFDocument.load(data.bytes, {
      password: '',
      updateMetadata: false,
      parseSpeed: ParseSpeeds.Fastest,
    });
    pdf.getPages().forEach(shownBox);
    return pdf;
  } catch {
    return void job.warn(unreadable);
  }
}

/** Turns and cuts a page of the original so that a reader shows the sheet. What its crop box hid stays hidden. */
function fit(target: PDFPage, { page, box }: Sheet): void {
  const [{ node, doc }, shown] = [target, shownBox(target)];
  target.setRotation(degrees(90 * ((quarterTurnsOf(target) + page.turns) % 4)));
  if (encloses(box, boxOfSize(page)) && encloses(boxOfSize(page), box)) return;
  const place = transformBox(ontoPage(target, page), box);
  const streamOf = (content: string): ReturnType<typeof doc.context.register> =>
    doc.context.register(doc.context.stream(content));
  node.wrapContentStreams(streamOf(`q ${pathOperators(rectangle(shown))}W n\n`), streamOf('\nQ\n'));
  for (const set of [target.setMediaBox, target.setCropBox, target.setBleedBox, target.setTrimBox, target.setArtBox])
    set.call(target, place.minX, place.minY, widthOf(place), heightOf(place));
}

function addLink({ node, doc: { context } }: PDFPage, { url }: Link, { minX, minY, maxX, maxY }: Box): void {
  const action = { S: 'URI', URI: PDFString.of(url.replaceAll(/[()\\]/g, '\\$&')) };
  const annotation = { Type: 'Annot', Subtype: 'Link', Rect: [minX, minY, maxX, maxY], Border: [0, 0, 0], A: action };
  node.addAnnot(context.register(context.obj(annotation)));
}

/** The notebook's own PDF file with the ink drawn over it, so that its text, links and outline stay, or else a new file. */
export async function pdfOf(job: ExportJob, lettering?: Lettering): Promise<Uint8Array> {
  const { measure, contents } = job;
  const sheets = sheetsOf(contents, job.options, measure, FOR_PDF);
  const original = sheets.some(showsPdf) ? await openOriginal(job) : undefined;
  const pdf = original ?? (await PDFDocument.create({ updateMetadata: false }));
  const count = original?.getPageCount() ?? 0;
  const numbers = sheets.map((sheet) =>
    showsPdf(sheet) && sheet.page.pdfPage <= count ? sheet.page.pdfPage : undefined,
  );
  const pages = original ? rearrange(original, numbers) : sheets.map(() => pdf.addPage());
  const sides = new Map<string, number>();
  const writer = new PdfWriter(pdf, {
    lettering,
    async pictureOf(id) {
      // A background comes this way only where its file could not be read. Any other PDF file is a formula.
      const isBackground = id.startsWith(`${contents.notebook.pdf}#`);
      const data = await job.pictureOf(id, isBackground ? BITMAPS : [...BITMAPS, PDF], sides.get(id) ?? 1);
      return data && { ...data, isClear: true };
    },
  });
  sheets.forEach((sheet, at) => {
    const [page, isOwn] = [pages[at]!, numbers[at] !== undefined];
    const look = [...(isOwn ? [] : sheet.background), ...inkOf(sheet, measure)];
    if (isOwn) fit(page, sheet);
    else page.setMediaBox(0, 0, sheet.width, sheet.height);
    picturesIn(look, undefined, sides);
    if (look.length > 0) writer.drawOn(page, sheet, (surface) => paintOn(surface, sheet, look));
    for (const link of linksOf(sheet, measure)) addLink(page, link, transformBox(ontoPage(page, sheet), link.place));
    job.tell?.((at + 1) / (sheets.length + 1));
  });
  if (!original) {
    pdf.setTitle(job.title);
    pdf.setCreator('Tactus');
  }
  const { bytes, warnings } = await writer.save();
  for (const warning of warnings) job.warn(warning);
  return bytes;
}
