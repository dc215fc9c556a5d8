import { memoWeak } from '../../base/memo';
import { translation } from '../../canvas/geometry';
import type { Measure } from '../../canvas/text-layout';
import type { NotebookEditor } from '../editor';
import { matrixOf } from '../looks';
import { textLayout } from '../looks/text';
import { backgroundOf, pdfMatrix } from '../pdf/background';
import { boxAround, edgesOf, type Mark, marksOf, type PlacedText, placeRuns } from '../pdf/lines';
import type { Page, TextObject } from '../records';
import { spansOf } from './matching';

/** In its page's units. It has a mark for each line that it runs over. */
export type Hit = readonly Mark[];

const placerFor = memoWeak((measure: Measure) =>
  memoWeak((object: TextObject): PlacedText => {
    const runs = textLayout(object, measure).ops.map(({ text, x, y, font, width }) => {
      const widths = [...text].flatMap((each) => [measure(each, font), 0].slice(0, each.length));
      return { text, frame: translation(x, y), size: font.size, edges: edgesOf(widths, width) };
    });
    return placeRuns(runs);
  }),
);

function textsOn({ contents, drawing }: NotebookEditor, { id }: Page): [TextObject, PlacedText][] {
  return contents
    .objectsOn(id)
    .filter((object): object is TextObject => object.type === 'text' && !drawing.hidden.value.has(object.layer))
    .map((object) => [object, placerFor(drawing.measure)(object)]);
}

async function printedCount(editor: NotebookEditor, page: Page, pattern: RegExp): Promise<number> {
  const background = editor.part(backgroundOf);
  return background.showsOn(page) ? spansOf(pattern, (await background.ask('words', page.pdfPage)) ?? '').length : 0;
}

/** As many as `hitsOn` gives, without the cost of placing them. */
export async function countOn(editor: NotebookEditor, page: Page, pattern: RegExp): Promise<number> {
  const printed = await printedCount(editor, page, pattern);
  return textsOn(editor, page).reduce((sum, [, { text }]) => sum + spansOf(pattern, text).length, printed);
}

/** Those in the PDF's text in reading order, and then those in typed text from the top. */
export async function hitsOn(editor: NotebookEditor, page: Page, pattern: RegExp): Promise<Hit[]> {
  const isPrinted = (await printedCount(editor, page, pattern)) > 0;
  const read = isPrinted ? await editor.part(backgroundOf).ask('text', page.pdfPage) : undefined;
  const printed = read
    ? spansOf(pattern, read.text).map((span) => marksOf(read, span, pdfMatrix(page, read.size)))
    : [];
  const typed = textsOn(editor, page)
    .map(([object, placed]) => spansOf(pattern, placed.text).map((span) => marksOf(placed, span, matrixOf(object))))
    .filter((hits) => hits.length > 0)
    .sort((a, b) => boxAround(a[0]!)!.minY - boxAround(b[0]!)!.minY);
  return [...printed, ...typed.flat()];
}
