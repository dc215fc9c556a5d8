import { joinTexts, text, type Text } from '../../base/text';
import { apply, type Point, rotation } from '../../canvas/geometry';
import type { NotebookEditor } from '../editor';
import { compass } from '../instruments/compass';
import { deskOf, type Placed } from '../instruments/desk';
import { CM, type Instrument } from '../instruments/instrument';
import { setsquare } from '../instruments/setsquare';
import { recognises } from '../shapes/settings';
import { splineOf, type SplineTool } from '../shapes/spline';
import { DEGREE, plus } from '../shapes/vectors';
import { need, type NotebookCommand, onNotebook, toggling } from './spec';

const WAYS = [
  { name: 'left', key: 'ArrowLeft', by: { x: -1, y: 0 }, words: text('left', 'nach links') },
  { name: 'right', key: 'ArrowRight', by: { x: 1, y: 0 }, words: text('right', 'nach rechts') },
  { name: 'up', key: 'ArrowUp', by: { x: 0, y: -1 }, words: text('up', 'nach oben') },
  { name: 'down', key: 'ArrowDown', by: { x: 0, y: 1 }, words: text('down', 'nach unten') },
];
const TURNS = [
  { name: 'turn-left', key: 'R', sign: -1, words: text('turn anticlockwise', 'nach links drehen') },
  { name: 'turn-right', key: 'Shift+R', sign: 1, words: text('turn clockwise', 'nach rechts drehen') },
];
const SCALINGS = [
  { name: 'larger', key: 'S', power: 1, words: text('larger', 'größer') },
  { name: 'smaller', key: 'Shift+S', power: -1, words: text('smaller', 'kleiner') },
];
/** Moves are in cm, and turns in degrees. */
const STEPS = [
  { suffix: '', held: '', move: 0.25, turn: 5, factor: 1.1, note: [] },
  { suffix: '-fine', held: 'Alt+', move: 0.025, turn: 0.2, factor: 1.01, note: [text('(fine)', '(fein)')] },
];

const hasKnots = (editor: NotebookEditor): boolean => editor.part(splineOf).knots.value.length > 0;

const onSpline = (name: string, title: Text, shortcuts: string[], run: (tool: SplineTool) => void): NotebookCommand =>
  onNotebook(`spline-${name}`, title, {
    shortcuts,
    claims: hasKnots,
    needs: need(hasKnots, 'Begin a spline first.', 'Beginne zuerst einen Spline.'),
    run: (editor) => run(editor.part(splineOf)),
  });

const tangent = text('Last tangent:', 'Letzte Tangente:');

const splineCommands: readonly NotebookCommand[] = [
  onSpline('finish', text('Finish the spline', 'Spline beenden'), ['Enter', 'Escape'], (tool) => tool.finish()),
  onSpline('remove', text('Remove the last knot', 'Letzten Knoten entfernen'), ['Backspace', 'Mod+Z'], (tool) =>
    tool.removeKnot(),
  ),
  ...WAYS.map(({ name, key, by, words }) =>
    onSpline(name, joinTexts([text('Last knot:', 'Letzter Knoten:'), words]), [key], (tool) => tool.moveKnot(by)),
  ),
  ...TURNS.map(({ name, key, sign, words }) =>
    onSpline(name, joinTexts([tangent, words]), [key], (tool) => tool.changeTangent(sign * 5 * DEGREE, 1)),
  ),
  ...SCALINGS.map(({ name, key, power, words }) =>
    onSpline(name, joinTexts([tangent, words]), [key], (tool) => tool.changeTangent(0, 1.05 ** power)),
  ),
];

const placedOf = (editor: NotebookEditor): Placed | undefined => editor.part(deskOf).placed.value;

const onInstrument = (
  name: string,
  words: readonly Text[],
  shortcut: string,
  run: (editor: NotebookEditor) => void,
): NotebookCommand =>
  onNotebook(`guide-${name}`, joinTexts([text('Guide:', 'Führung:'), ...words]), {
    shortcuts: [shortcut],
    // On another page, and with a selection, the keys have their usual work.
    claims: (editor) => placedOf(editor)?.page === editor.pageId.value && editor.selection.value.size === 0,
    needs: need(placedOf, 'Show the setsquare or the compass first.', 'Blende zuerst Geodreieck oder Zirkel ein.'),
    run,
  });

const changing =
  (change: (placed: Placed) => Partial<Placed>) =>
  (editor: NotebookEditor): void =>
    editor.part(deskOf).change(change);

const moving = (by: Point, cm: number, isAlong: boolean): ((editor: NotebookEditor) => void) =>
  changing(({ at, angle }) => ({ at: plus(at, apply(rotation(isAlong ? angle : 0), by), cm * CM) }));

const ownAxes = text('on its own axes', 'auf ihren Achsen');

const guideCommands: readonly NotebookCommand[] = [
  onInstrument('mark', [text('mark the centre', 'Mitte markieren')], 'M', (editor) => editor.part(deskOf).mark()),
  ...STEPS.flatMap(({ suffix, held, move, turn, factor, note }) => [
    ...TURNS.map(({ name, key, sign, words }) =>
      onInstrument(
        name + suffix,
        [words, ...note],
        held + key,
        changing(({ angle }) => ({ angle: angle + sign * turn * DEGREE })),
      ),
    ),
    ...SCALINGS.map(({ name, key, power, words }) =>
      onInstrument(
        name + suffix,
        [words, ...note],
        held + key,
        changing(({ size }) => ({ size: size * factor ** power })),
      ),
    ),
    ...WAYS.map(({ name, key, by, words }) =>
      onInstrument(name + suffix, [words, ...note], held + key, moving(by, move, false)),
    ),
    ...WAYS.map(({ name, key, by, words }) =>
      onInstrument(`slide-${name}${suffix}`, [words, ownAxes, ...note], `${held}Shift+${key}`, moving(by, move, true)),
    ),
  ]),
];

const showing = (name: string, instrument: Instrument, help: Text): NotebookCommand =>
  onNotebook(name, instrument.label, {
    help,
    checked: (editor) => placedOf(editor)?.instrument === instrument,
    run: (editor) => editor.part(deskOf).toggle(instrument),
  });

export const shapeCommands: readonly NotebookCommand[] = [
  toggling('recognise', recognises, { shortcuts: ['1'] }),
  showing(
    'setsquare',
    setsquare,
    text(
      'Draw on its long side for a straight line, and on a short side for one to its centre.',
      'Zeichne an der langen Seite für eine gerade Linie, an einer kurzen für eine Linie zu seiner Mitte.',
    ),
  ),
  showing(
    'compass',
    compass,
    text(
      'Draw on its rim for an arc, a sector or a circle, and on its scale for a radius.',
      'Zeichne am Rand für einen Bogen, Sektor oder Kreis, an der Skala für einen Radius.',
    ),
  ),
  ...splineCommands,
  ...guideCommands,
];
