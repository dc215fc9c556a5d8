import { type ChoiceField, field } from '../../base/fields';
import { text } from '../../base/text';
import { colorField } from '../../canvas/color-field';
import { INKS, NAMED_DASHES } from '../records';
import { type ToolKind, toolKind } from '../toolbox';
import { writingTool } from './writing';

export const SIZES = ['veryFine', 'fine', 'medium', 'thick', 'veryThick'] as const;
export type SizeName = (typeof SIZES)[number];
/** In points. */
export const WIDTHS = {
  pen: { veryFine: 0.42, fine: 0.85, medium: 1.41, thick: 2.26, veryThick: 5.67 },
  highlighter: { veryFine: 1, fine: 2.83, medium: 8.5, thick: 19.84, veryThick: 30 },
  eraser: { veryFine: 1, fine: 2.83, medium: 8.5, thick: 12, veryThick: 18 },
} as const;
export const DASHES = { solid: [], ...NAMED_DASHES } as const;
export type DashName = keyof typeof DASHES;

export const sizeField: ChoiceField<SizeName> = field.choice(text('Width', 'Stärke'), 'medium', {
  veryFine: text('Very fine', 'Sehr fein'),
  fine: text('Fine', 'Fein'),
  medium: text('Medium', 'Mittel'),
  thick: text('Thick', 'Dick'),
  veryThick: text('Very thick', 'Sehr dick'),
});
export const dashField: ChoiceField<DashName> = field.choice(text('Line', 'Linie'), 'solid', {
  solid: text('Solid', 'Durchgezogen'),
  dash: text('Dashed', 'Gestrichelt'),
  dashdot: text('Dash-dot', 'Strichpunktiert'),
  dot: text('Dotted', 'Gepunktet'),
});
export const filling = {
  fills: field.flag(text('Fill', 'Füllen'), false),
  fillOpacity: field.number(text('Opacity of the fill', 'Deckkraft der Füllung'), 0.5, {
    min: 0,
    max: 1,
    shown: ({ fills }) => fills === true,
  }),
};
export const fillOf = (fills: boolean, opacity: number): number => (fills ? Math.round(255 * opacity) : -1);

export const pen: ToolKind = toolKind({
  kind: 'pen',
  label: text('Pen', 'Stift'),
  help: text('Writes, thicker as you press harder.', 'Schreibt, umso dicker, je fester du drückst.'),
  shortcuts: ['P'],
  fields: {
    color: colorField(text('Colour', 'Farbe'), '#000000', INKS),
    size: sizeField,
    dash: dashField,
    ...filling,
  },
  ink: ({ color, size, dash, fills, fillOpacity }) => ({
    tool: 'pen',
    color,
    width: WIDTHS.pen[size],
    dash: DASHES[dash],
    cap: 'round',
    fill: fillOf(fills, fillOpacity),
  }),
  create: (editor) => writingTool(editor, () => editor.toolbox.inkOf(pen)),
});

export const highlighter: ToolKind = toolKind({
  kind: 'highlighter',
  label: text('Highlighter', 'Textmarker'),
  help: text('Marks in a colour that you can see through.', 'Markiert in einer durchscheinenden Farbe.'),
  shortcuts: ['M'],
  fields: { color: colorField(text('Colour', 'Farbe'), '#ffff00', INKS), size: sizeField, ...filling },
  ink: ({ color, size, fills, fillOpacity }) => ({
    tool: 'highlighter',
    color,
    width: WIDTHS.highlighter[size],
    dash: [],
    cap: 'round',
    fill: fillOf(fills, fillOpacity),
  }),
  create: (editor) => writingTool(editor, () => editor.toolbox.inkOf(highlighter)),
});
