import { clamp } from '../../base/numbers';
import { joinTexts, Problem, text, type Text } from '../../base/text';
import { dashed } from '../bars/options';
import type { NotebookEditor } from '../editor';
import { isPenOnly, setPenOnly } from '../input/pen-only';
import { defaultColor, defaultSize, defaultTool } from '../input/tool-settings';
import { inkNamed, PALETTE } from '../palette';
import { setStyle, type Style, styleOf } from '../styling';
import { eraser, eraserFields, type EraserMode } from '../tools/eraser';
import { dashField, type DashName, filling, sizeField, SIZES } from '../tools/nibs';
import { type Need, need, type NotebookCommand, onNotebook } from './spec';

const has = (name: keyof Style): Need =>
  need(
    (editor) => styleOf(editor, name) !== undefined,
    'Neither the tool nor the selection has this option.',
    'Weder das Werkzeug noch die Auswahl hat diese Option.',
  );

function choosing<Name extends keyof Style>(
  address: string,
  title: Text,
  name: Name,
  value: Style[Name],
): NotebookCommand {
  return onNotebook(address, title, {
    needs: has(name),
    checked: (editor) => styleOf(editor, name) === value,
    run: (editor) => setStyle(editor, name, value),
  });
}

function stepSize(editor: NotebookEditor, step: number): void {
  const at = SIZES.indexOf(styleOf(editor, 'size')!);
  setStyle(editor, 'size', SIZES[clamp(at + step, 0, SIZES.length - 1)]!);
}

function stepColor(editor: NotebookEditor, step: number): void {
  const at = PALETTE.findIndex(({ color }) => color === styleOf(editor, 'color'));
  setStyle(editor, 'color', PALETTE.at((at < 0 ? Math.min(step, 0) : at + step) % PALETTE.length)!.color);
}

const ask = ({ workspace }: NotebookEditor): void => void (workspace.dialog.value = { name: 'ink-style' });

export const inkCommands: readonly NotebookCommand[] = [
  ...SIZES.map((size) =>
    choosing(`size-${dashed(size)}`, joinTexts([sizeField.label, sizeField.options[size]], ': '), 'size', size),
  ),
  onNotebook('size-up', text('Thicker', 'Dicker'), { needs: has('size'), run: (editor) => stepSize(editor, 1) }),
  onNotebook('size-down', text('Finer', 'Feiner'), { needs: has('size'), run: (editor) => stepSize(editor, -1) }),

  ...Object.entries(dashField.options).map(([name, label]) =>
    choosing(`line-${name}`, joinTexts([dashField.label, label], ': '), 'dash', name as DashName),
  ),

  onNotebook('fill', filling.fills.label, {
    needs: has('fills'),
    checked: (editor) => styleOf(editor, 'fills') === true,
    run: (editor) => setStyle(editor, 'fills', !styleOf(editor, 'fills')),
  }),
  onNotebook('fill-opacity', text('Opacity of the fill…', 'Deckkraft der Füllung…'), {
    help: text('Its argument runs from 0 to 1.', 'Das Argument reicht von 0 bis 1.'),
    needs: has('fillOpacity'),
    run(editor, [opacity]) {
      if (opacity === undefined) return ask(editor);
      if (typeof opacity !== 'number' || !(opacity >= 0 && opacity <= 1))
        throw new Problem(text('Give an opacity from 0 to 1.', 'Gib eine Deckkraft von 0 bis 1 an.'));
      setStyle(editor, 'fillOpacity', opacity);
    },
  }),

  ...PALETTE.map(({ name, label, color }) =>
    choosing(`color-${name}`, joinTexts([text('Colour', 'Farbe'), label], ': '), 'color', color),
  ),
  onNotebook('color', text('Other colour…', 'Andere Farbe…'), {
    help: text(
      'Its argument is a name such as red, a number in the palette, or a code such as #ff8000.',
      'Das Argument ist ein Name wie Rot, eine Nummer in der Palette oder ein Code wie #ff8000.',
    ),
    needs: has('color'),
    run: (editor, [given]) => (given === undefined ? ask(editor) : setStyle(editor, 'color', inkNamed(String(given)))),
  }),
  onNotebook('color-next', text('Next colour', 'Nächste Farbe'), {
    needs: has('color'),
    run: (editor) => stepColor(editor, 1),
  }),
  onNotebook('color-previous', text('Previous colour', 'Vorige Farbe'), {
    needs: has('color'),
    run: (editor) => stepColor(editor, -1),
  }),

  ...(Object.entries(eraserFields.mode.options) as [EraserMode, Text][]).map(([mode, label]): NotebookCommand => ({
    address: `/notebook/eraser-${mode}`,
    title: joinTexts([eraser.label, label], ': '),
    checked: ({ toolbox }) => toolbox.valuesOf(eraser).mode === mode,
    run({ toolbox }) {
      toolbox.set(eraser, 'mode', mode);
      toolbox.tool.value = eraser;
    },
  })),

  {
    address: '/notebook/tool-default',
    title: text('Default tool', 'Standardwerkzeug'),
    help: text(
      'Takes the tool, colour and width that are chosen in Settings.',
      'Nimmt Werkzeug, Farbe und Stärke, die in den Einstellungen gewählt sind.',
    ),
    shortcuts: ['D'],
    run({ toolbox, shell: { settings } }) {
      const color = inkNamed(settings.get(defaultColor));
      toolbox.tool.value = toolbox.named(settings.get(defaultTool))!;
      const { styled } = toolbox;
      toolbox.set(styled, 'color', color);
      if (styled.fields.size === sizeField) toolbox.set(styled, 'size', settings.get(defaultSize));
    },
  },
  {
    address: '/notebook/pen-only',
    title: text('Pen only', 'Nur Stift'),
    help: text(
      'Fingers pan and zoom, and do not draw. It comes on when a pen is first seen.',
      'Finger verschieben und zoomen, zeichnen aber nicht. Schaltet sich ein, sobald ein Stift erkannt wird.',
    ),
    checked: isPenOnly,
    run: (workspace) => setPenOnly(workspace, !isPenOnly(workspace)),
  },
];
