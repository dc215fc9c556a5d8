import { clamp } from '../../base/numbers';
import { text, type Text } from '../../base/text';
import { numbersIn } from '../../commands/arguments';
import type { NotebookEditor } from '../editor';
import { DEGREE } from '../shapes/vectors';
import { type Modes, modesOf } from '../viewing/modes';
import {
  bottomToTop,
  fingersTurn,
  fixedTracks,
  MAX_TRACKS,
  pairsPages,
  rightToLeft,
  trackCount,
  zoomStep,
} from '../viewing/settings';
import { type Fit, SCALES, viewerOf } from '../viewing/viewer';
import { asking, need, type NotebookCommand, onNotebook, toggling } from './spec';

const TURN_STEP = 15 * DEGREE;

const modes = ({ workspace }: NotebookEditor): Modes => workspace.part(modesOf);

/** A slider's position from 0 to 1 covers all scales, with equal steps for equal factors. */
export const scaleAt = (position: number): number => SCALES.min * (SCALES.max / SCALES.min) ** clamp(position, 0, 1);
export const positionOf = (scale: number): number => Math.log(scale / SCALES.min) / Math.log(SCALES.max / SCALES.min);

const zooming = (name: string, title: Text, shortcuts: string[], power: 1 | -1): NotebookCommand =>
  onNotebook(name, title, {
    shortcuts,
    onStage: true,
    run: ({ view, settings }) => view.zoomBy((1 + settings.get(zoomStep) / 100) ** power),
  });

const fitting = (fit: Fit, title: Text, shortcuts: string[]): NotebookCommand =>
  onNotebook(`fit-${fit}`, title, {
    shortcuts,
    onStage: true,
    checked: ({ part }) => part(viewerOf).fit.value === fit,
    run: ({ part }) => part(viewerOf).fitTo(fit),
  });

const turning = (name: string, title: Text, shortcuts: string[], by: number): NotebookCommand =>
  onNotebook(name, title, {
    shortcuts,
    onStage: true,
    run: ({ part }) => part(viewerOf).turnTo(part(viewerOf).angle + by),
  });

const arranging = (fixed: 'columns' | 'rows', title: Text): NotebookCommand =>
  onNotebook(fixed, title, {
    help: text('With a number, that many.', 'Mit einer Zahl so viele.'),
    checked: ({ settings }) => settings.get(fixedTracks) === fixed && settings.get(trackCount) === 1,
    run({ settings }, args) {
      const [count] = args.length > 0 ? numbersIn(args, 'count') : [1];
      settings.set(trackCount, clamp(Math.round(count), 1, MAX_TRACKS));
      settings.set(fixedTracks, fixed);
    },
  });

const switching = (
  name: string,
  title: Text,
  shortcut: string,
  mode: 'isPresenting' | 'isFullScreen',
): NotebookCommand =>
  onNotebook(name, title, {
    shortcuts: [shortcut],
    onStage: true,
    checked: (editor) => modes(editor)[mode].value,
    run: (editor) => (modes(editor)[mode].value = !modes(editor)[mode].value),
  });

export const viewingCommands: readonly NotebookCommand[] = [
  zooming('zoom-in', text('Zoom in', 'Vergrößern'), ['Mod+Plus', 'Mod+=', 'Mod+Shift+Plus'], 1),
  zooming('zoom-out', text('Zoom out', 'Verkleinern'), ['Mod+-'], -1),
  onNotebook('actual-size', text('Zoom to 100%', 'Auf 100 % zoomen'), {
    shortcuts: ['Mod+0'],
    onStage: true,
    run: ({ part }) => part(viewerOf).zoomTo(1),
  }),
  fitting('width', text('Fit the width', 'Breite einpassen'), []),
  fitting('page', text('Fit the whole page', 'Ganze Seite einpassen'), []),
  onNotebook('zoom-to', text('Set the zoom', 'Zoom einstellen'), {
    help: text('For a knob: 0 to 1 covers 10% to 1600%.', 'Für einen Drehregler: 0 bis 1 umfasst 10 % bis 1600 %.'),
    onStage: true,
    run: ({ part }, args) => part(viewerOf).zoomTo(scaleAt(...numbersIn(args, 'position'))),
  }),
  turning('turn-view-left', text('Turn the view left', 'Ansicht nach links drehen'), [','], -TURN_STEP),
  turning('turn-view-right', text('Turn the view right', 'Ansicht nach rechts drehen'), ['.'], TURN_STEP),
  onNotebook('turn-view-to', text('Set the view’s angle', 'Winkel der Ansicht einstellen'), {
    help: text('Takes degrees, clockwise.', 'Nimmt Grad im Uhrzeigersinn.'),
    onStage: true,
    run: ({ part }, args) => part(viewerOf).turnTo((numbersIn(args, 'degrees')[0] % 360) * DEGREE),
  }),
  onNotebook('view-upright', text('Set the view upright', 'Ansicht aufrichten'), {
    onStage: true,
    needs: need(({ part }) => part(viewerOf).angle, 'The view is upright.', 'Die Ansicht steht aufrecht.'),
    run: ({ part }) => part(viewerOf).turnTo(0),
  }),
  toggling('fingers-turn', fingersTurn),
  toggling('paired-pages', pairsPages, { onStage: true }),
  arranging('columns', text('One column', 'Eine Spalte')),
  arranging('rows', text('One row', 'Eine Zeile')),
  toggling('right-to-left', rightToLeft),
  toggling('bottom-to-top', bottomToTop),
  asking('page-layout', text('Layout and angle…', 'Anordnung und Winkel …')),
  asking('calibrate', text('Calibrate the screen…', 'Bildschirm kalibrieren …')),
  switching('present', text('Presentation', 'Präsentation'), 'F5', 'isPresenting'),
  switching('full-screen', text('Full screen', 'Vollbild'), 'F11', 'isFullScreen'),
  onNotebook('normal-view', text('Back to the normal view', 'Zurück zur normalen Ansicht'), {
    shortcuts: ['Escape'],
    onStage: true,
    claims: (editor) => modes(editor).current !== 'normal' && editor.selection.value.size === 0,
    run: (editor) => modes(editor).leave(),
  }),
];
