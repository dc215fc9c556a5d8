import { excerpt, Problem, text, type Text } from '../../base/text';
import { numbersIn } from '../../commands/arguments';
import type { NotebookEditor } from '../editor';
import type { Page } from '../records';
import { modesOf } from '../viewing/modes';
import { viewerOf } from '../viewing/viewer';
import { type NotebookCommand, onNotebook } from './spec';

/** In pixels. */
const LINE = 64;
/** Of the view. The rest stays in sight, so that the eye finds its place. */
const SCREEN = 0.85;

const atStart = text('This is the first page.', 'Das ist die erste Seite.');
const atEnd = text('This is the last page.', 'Das ist die letzte Seite.');

/** `wanted` counts from 1, as in the address `#/notebooks/<id>/<page>`. */
export function goToPage(editor: NotebookEditor, wanted: number | string): void {
  const pages = editor.contents.pages.value;
  const page = pages[Number(wanted) - 1];
  const [shown, count] = [excerpt(String(wanted)), pages.length];
  if (!page)
    throw new Problem(
      text(
        `There is no page ${shown}. The last is ${count}.`,
        `Die Seite ${shown} gibt es nicht. Die letzte ist ${count}.`,
      ),
    );
  editor.part(viewerOf).show(page.id);
}

function going(
  name: string,
  title: Text,
  shortcuts: string[],
  goal: (editor: NotebookEditor) => Page | undefined,
  nowhere: Text,
): NotebookCommand {
  return onNotebook(name, title, {
    shortcuts,
    onStage: true,
    needs: (editor) => ((goal(editor) ?? editor.page) === editor.page ? nowhere : undefined),
    run: (editor) => editor.part(viewerOf).show(goal(editor)!.id),
  });
}

function annotated({ contents, pageId, notebook }: NotebookEditor, step: 1 | -1): Page | undefined {
  // Whoever shows the answer must hear of new ink.
  void notebook.stored.revision.value;
  const pages = contents.pages.value;
  for (let at = contents.indexOf(pageId.value) + step; pages[at]; at += step)
    if (contents.countOn(pages[at]!.id) > 0) return pages[at];
  return undefined;
}

/** Where there is nothing to scroll to, it turns the page, since many page-turning pedals send arrow keys. */
function scrolling(
  name: string,
  title: Text,
  shortcuts: string[],
  axis: 'x' | 'y',
  step: 1 | -1,
  isScreen = false,
): NotebookCommand {
  return onNotebook(name, title, {
    shortcuts,
    onStage: true,
    run(editor) {
      const [viewer, { view }] = [editor.part(viewerOf), editor];
      const { at, range } = viewer.scroll[axis];
      const isPresenting = editor.workspace.part(modesOf).isPresenting.value;
      const isStuck = isPresenting
        ? (step > 0 ? range - at : at) < 1
        : range < 1 && editor.contents.notebook.extent !== 'unbounded';
      const forwards = axis === 'x' && viewer.grid.value.isRightToLeft ? (-step as 1 | -1) : step;
      if (isStuck) viewer.turnPage(forwards);
      else view.panBy({ x: 0, y: 0, [axis]: -step * (isScreen ? SCREEN * view.size.value.height : LINE) });
    },
  });
}

export const goingCommands: readonly NotebookCommand[] = [
  going(
    'first-page',
    text('First page', 'Erste Seite'),
    ['Home', 'Mod+Home'],
    ({ contents }) => contents.pages.value[0],
    atStart,
  ),
  going(
    'previous-page',
    text('Previous page', 'Vorige Seite'),
    ['PageUp'],
    ({ part }) => part(viewerOf).neighbour(-1),
    atStart,
  ),
  going(
    'next-page',
    text('Next page', 'Nächste Seite'),
    ['PageDown'],
    ({ part }) => part(viewerOf).neighbour(1),
    atEnd,
  ),
  going(
    'last-page',
    text('Last page', 'Letzte Seite'),
    ['End', 'Mod+End'],
    ({ contents }) => contents.pages.value.at(-1),
    atEnd,
  ),
  going(
    'previous-annotated-page',
    text('Previous annotated page', 'Vorige beschriebene Seite'),
    ['Alt+PageUp'],
    (editor) => annotated(editor, -1),
    text('No earlier page has anything on it.', 'Auf keiner früheren Seite steht etwas.'),
  ),
  going(
    'next-annotated-page',
    text('Next annotated page', 'Nächste beschriebene Seite'),
    ['Alt+PageDown'],
    (editor) => annotated(editor, 1),
    text('No later page has anything on it.', 'Auf keiner späteren Seite steht etwas.'),
  ),
  onNotebook('go-to-page', text('Go to page…', 'Gehe zu Seite …'), {
    help: text('Takes its number from 1, or asks for it.', 'Nimmt ihre Nummer ab 1 oder fragt danach.'),
    shortcuts: ['Mod+G'],
    onStage: true,
    run: (editor, args) =>
      args.length > 0
        ? goToPage(editor, Math.round(...numbersIn(args, 'page')))
        : (editor.workspace.dialog.value = { name: 'go-to-page' }),
  }),
  scrolling('scroll-up', text('Scroll up', 'Nach oben scrollen'), ['ArrowUp'], 'y', -1),
  scrolling('scroll-down', text('Scroll down', 'Nach unten scrollen'), ['ArrowDown'], 'y', 1),
  scrolling('scroll-left', text('Scroll left', 'Nach links scrollen'), ['ArrowLeft'], 'x', -1),
  scrolling('scroll-right', text('Scroll right', 'Nach rechts scrollen'), ['ArrowRight'], 'x', 1),
  scrolling('screen-up', text('Back by a screen', 'Einen Bildschirm zurück'), [], 'y', -1, true),
  scrolling('screen-down', text('On by a screen', 'Einen Bildschirm weiter'), [], 'y', 1, true),
];
