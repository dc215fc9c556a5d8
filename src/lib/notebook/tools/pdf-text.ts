import { text } from '../../base/text';
import { colorField } from '../../canvas/color-field';
import { apply, box, invert, type Point } from '../../canvas/geometry';
import { rectangle } from '../../canvas/path';
import type { Pointer, Tool } from '../../canvas/tool';
import type { NotebookEditor } from '../editor';
import { backgroundOf, pdfMatrix } from '../pdf/background';
import { caretAt, lineNear, type Span, spanOfLine, spansIn } from '../pdf/lines';
import type { PageText } from '../pdf/reading';
import { textSelectionOf } from '../pdf/text-selection';
import { INKS } from '../records';
import { toolKind } from '../toolbox';
import { BAND_LOOK } from './banding';

/** What a drag between two points of the PDF page takes. */
type Taking = (read: PageText, from: Point, to: Point) => Span[];

/** A double click this near a line takes it, in points. */
const REACH = 4;
const noPdf = text('This page shows no PDF page.', 'Diese Seite zeigt keine PDF-Seite.');
const noText = text(
  'This PDF page has no text. It may be a scan.',
  'Diese PDF-Seite enthält keinen Text. Sie ist vielleicht eingescannt.',
);

const inReadingOrder: Taking = (read, from, to) => {
  const carets = [caretAt(read, from), caretAt(read, to)];
  return [[Math.min(...carets), Math.max(...carets)]];
};
const inRectangle: Taking = (read, from, to) => spansIn(read, box(from.x, from.y, to.x, to.y));
const wholeLines: Taking = (read, from, to) => {
  const [first, last] = [lineNear(read, from), lineNear(read, to)];
  if (!first || !last || first.gap > REACH) return [];
  const ends = [...spanOfLine(first.line), ...spanOfLine(last.line)];
  return [[Math.min(...ends), Math.max(...ends)]];
};

function selectingTool(editor: NotebookEditor, taking: Taking): Tool {
  const [background, selection] = [editor.part(backgroundOf), editor.part(textSelectionOf)];
  const { notices } = editor.workspace.shell;
  /** Grows with each press, so that a page's text that arrives late serves only the last. */
  let turn = 0;
  const end = (): void => {
    turn++;
    selection.clear();
  };
  return {
    hover(pointer) {
      const page = pointer && editor.pageAt(pointer.scene);
      if (!page || !background.showsOn(page)) return 'default';
      void background.ask('text', page.pdfPage);
      return taking === inRectangle ? 'crosshair' : 'text';
    },
    leave: end,
    press(start) {
      const { page, inward } = editor.enter(start);
      end();
      if (!background.showsOn(page)) return void notices.info(noPdf);
      const [own, from, takes] = [turn, inward(start.scene), start.presses > 1 ? wholeLines : taking];
      let [to, isDone, read] = [from, false, undefined as PageText | undefined];
      const select = (): void => {
        if (!read || own !== turn) return;
        const toPdf = invert(pdfMatrix(page, read.size));
        selection.select(page, read, takes(read, apply(toPdf, from), apply(toPdf, to)), isDone);
      };
      const follow = ({ scene }: Pointer, isLast: boolean): void => {
        [to, isDone] = [inward(scene), isLast];
        const path = rectangle(box(from.x, from.y, to.x, to.y));
        if (takes === inRectangle)
          editor.decorate('pdf frame', page, isLast ? undefined : [{ op: 'path', path, stroke: BAND_LOOK.stroke }]);
        select();
      };
      void background.ask('text', page.pdfPage).then((answer) => {
        if (answer?.lines.length === 0 && own === turn) notices.info(noText);
        read = answer;
        select();
      });
      return {
        move: (pointer) => follow(pointer, false),
        release: (pointer) => follow(pointer, true),
        cancel() {
          editor.decorate('pdf frame', page, undefined);
          end();
        },
      };
    },
  };
}

const fields = {
  color: colorField(text('Colour of highlights', 'Farbe der Hervorhebungen'), '#ffff00', INKS),
  lineColor: colorField(text('Colour of lines', 'Farbe der Linien'), '#ff0000', INKS),
};

export const pdfText = toolKind({
  kind: 'pdf-text',
  label: text('Select PDF text', 'PDF-Text auswählen'),
  help: text(
    'Selects the PDF’s text in reading order. A double click takes a line.',
    'Wählt den Text des PDF in Lesereihenfolge aus. Ein Doppelklick nimmt eine Zeile.',
  ),
  shortcuts: ['W'],
  fields,
  create: (editor) => selectingTool(editor, inReadingOrder),
});

export const pdfRectangle = toolKind({
  kind: 'pdf-rectangle',
  label: text('Select PDF text by rectangle', 'PDF-Text im Rechteck auswählen'),
  help: text(
    'Selects the PDF’s text within a rectangle, such as one column of a table.',
    'Wählt den Text des PDF in einem Rechteck aus, etwa eine Spalte einer Tabelle.',
  ),
  shortcuts: ['Shift+W'],
  fields,
  create: (editor) => selectingTool(editor, inRectangle),
});
