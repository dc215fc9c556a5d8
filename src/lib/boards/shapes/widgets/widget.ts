import { field, type Fields, type Kind, type Values } from '../../../base/fields';
import { text } from '../../../base/text';
import { colorField } from '../../../canvas/color-field';
import type { DisplayList, Op } from '../../../canvas/display-list';
import {
  type Box,
  box,
  heightOf,
  inflate,
  type Point,
  type Size,
  translation,
  widthOf,
} from '../../../canvas/geometry';
import { rectangle } from '../../../canvas/path';
import type { ShapeKind } from '../../../canvas/shape-kind';
import { layOutText, LINE_HEIGHT, type Measure } from '../../../canvas/text-layout';
import { shaded } from '../colors';
import { reliefOf, RELIEFS } from '../relief';
import { bodyOf, color, fontOf, INK, NONE, paintOf, shownTypeFields, sizeFields } from '../style';

export const ACCENT = '#2068d6';
export const WHITE = '#ffffff';
export const GROUND = '#f1f3f6';
export const FONT_SIZE = 14;
export const RADIUS = 6;
/** How much darker than its fill an edge is. */
export const EDGE_SHADE = -0.22;
const DISABLED_OPACITY = 0.45;

/** What shows for a moment, and is never stored. */
export interface Passing {
  readonly isPressed?: boolean;
  readonly isHovered?: boolean;
  /** How far its text has been moved up and to the left. */
  readonly scroll?: Point;
  /** It is drawn as a row of an open menu. */
  readonly isRow?: boolean;
}

export const fillField = (initial: string): ReturnType<typeof colorField> =>
  colorField(text('Fill', 'Füllung'), initial, [NONE, WHITE, GROUND, '#d6e7ff', ACCENT, '#2b2f36']);

export const letteringFields = {
  text: field.string(text('Text', 'Text'), ''),
  color: { ...color, swatches: [INK, WHITE, '#6b707b', '#d9363e', '#2b9348', ACCENT] },
  ...shownTypeFields(FONT_SIZE),
};
export type Lettering = Values<typeof letteringFields>;

export const stateField = field.choice(text('State', 'Zustand'), 'normal', {
  normal: text('Normal', 'Normal'),
  active: text('Active', 'Aktiv'),
  disabled: text('Disabled', 'Gesperrt'),
});

/** For what can be pressed. */
export function controlFields(
  fill: string,
  relief: keyof typeof RELIEFS,
): typeof letteringFields & {
  fill: ReturnType<typeof fillField>;
  relief: ReturnType<typeof field.choice<keyof typeof RELIEFS>>;
  state: typeof stateField;
} {
  return {
    ...letteringFields,
    fill: fillField(fill),
    relief: field.choice(text('Relief', 'Relief'), relief, RELIEFS),
    state: stateField,
  };
}

const fitFields = {
  fitsWidth: field.flag(text('Fit width', 'Breite anpassen'), true, { half: true }),
  fitsHeight: field.flag(text('Fit height', 'Höhe anpassen'), true, { half: true }),
  width: { ...sizeFields.width, shown: ({ fitsWidth }) => !fitsWidth },
  height: { ...sizeFields.height, shown: ({ fitsHeight }) => !fitsHeight },
} as const satisfies Fields;

interface Described<F extends Fields> extends Kind<F> {
  /** They show only while it is open, above all else. */
  readonly hidesMembers?: boolean;
  /** The size that it has until it is given another. */
  natural(values: NoInfer<Values<F>>, measure: Measure): Size;
  draw(values: NoInfer<Values<F>> & Size, passing: Passing, measure: Measure): DisplayList;
}

export type WidgetKind = ShapeKind & Pick<Described<Fields>, 'natural' | 'hidesMembers'>;

/** A box from its origin, which paints nothing outside. */
export function widgetKind<F extends Fields>({ draw, ...described }: Described<F>): WidgetKind {
  const kind: ShapeKind<typeof fitFields> = {
    ...described,
    fields: { ...described.fields, ...fitFields },
    body: bodyOf,
    stretch: ({ width, height, fitsWidth, fitsHeight }, by) => ({
      width: width * by.width,
      height: height * by.height,
      fitsWidth: fitsWidth && by.width === 1,
      fitsHeight: fitsHeight && by.height === 1,
    }),
    look(values, { measure, passing = {} }) {
      const clip = rectangle(bodyOf(values));
      const opacity = 'state' in values && values.state === 'disabled' ? DISABLED_OPACITY : undefined;
      const ops = draw(values as Values<F> & Size, passing, measure);
      return {
        // The bare outline is what arrows attach to.
        display: [
          { op: 'path', path: clip },
          { op: 'group', ops, clip, opacity },
        ],
        clip: described.hidesMembers ? rectangle(box(0, 0, 0, 0)) : clip,
        hit: 'box',
      };
    },
  };
  return kind as unknown as WidgetKind;
}

/** A rounded face with its border inside. */
export function plate(within: Box, fill: string, relief: keyof typeof RELIEFS, radius = RADIUS): Op[] {
  const paint = paintOf(fill);
  const rounded = (part: Box): ReturnType<typeof rectangle> =>
    rectangle(part, Math.max(0, Math.min(radius, widthOf(part) / 2, heightOf(part) / 2)));
  if (relief === 'flat' || Math.min(widthOf(within), heightOf(within)) < 4)
    return [{ op: 'path', path: rounded(within), fill: paint }];
  if (relief === 'groove' || relief === 'ridge') {
    const { minX, minY, maxX, maxY } = within;
    const border = reliefOf([minX, minY, maxX, minY, maxX, maxY, minX, maxY], paint ?? GROUND, relief, 2);
    return [{ op: 'path', path: rectangle(within), fill: paint }, ...border];
  }
  const edge = shaded(paint ?? GROUND, EDGE_SHADE);
  const face = inflate(within, -0.5);
  const lip = relief === 'raised' ? { ...face, maxY: face.maxY - 1 } : { ...face, minY: face.minY + 0.5 };
  return [
    { op: 'path', path: rounded(face), fill: paint && edge, stroke: { color: edge, width: 1 } },
    { op: 'path', path: rounded(lip), fill: paint, stroke: { color: edge, width: 1 } },
  ];
}

/** Its fill under the pointer, or while it is held. */
export function tinted(fill: string, { isPressed, isHovered }: Passing, state = 'normal'): string {
  const by = state === 'disabled' ? 0 : isPressed || state === 'active' ? -0.12 : isHovered ? -0.04 : 0;
  return by === 0 ? fill : shaded(paintOf(fill) ?? WHITE, by);
}

const laidOut = (values: Lettering, measure: Measure, align?: 'center'): ReturnType<typeof layOutText> =>
  layOutText(values.text, { font: fontOf(values), color: paintOf(values.color) ?? INK, align }, measure);

/** Round its text, with this much more across and down, in font sizes. */
export function sizeAround(values: Lettering, measure: Measure, across: number, down: number): Size {
  const { width, height } = laidOut(values, measure);
  return { width: width + across * values.fontSize, height: height + down * values.fontSize };
}

/** Halfway down, and from `left` font sizes in or else in the middle. */
export function caption(values: Lettering & Size, measure: Measure, left?: number): Op {
  const { ops, width, height } = laidOut(values, measure, left === undefined ? 'center' : undefined);
  const x = left === undefined ? (values.width - width) / 2 : left * values.fontSize;
  return { op: 'group', ops, matrix: translation(x, (values.height - height) / 2) };
}

export const rowHeightOf = ({ fontSize }: Lettering): number => LINE_HEIGHT * fontSize;

const SIGNS = {
  tick: [-0.5, 0.05, -0.15, 0.4, 0.5, -0.35],
  down: [-0.5, -0.25, 0, 0.25, 0.5, -0.25],
  up: [-0.5, 0.25, 0, -0.25, 0.5, 0.25],
  right: [-0.25, -0.5, 0.25, 0, -0.25, 0.5],
  left: [0.25, -0.5, -0.25, 0, 0.25, 0.5],
};

export function sign(name: keyof typeof SIGNS, { x, y }: Point, size: number, paint: string): Op {
  const points = SIGNS[name].map((part, at) => (at % 2 === 0 ? x : y) + part * size);
  const stroke = { color: paintOf(paint) ?? INK, width: size / 5, cap: 'round', join: 'round' } as const;
  return { op: 'path', path: { points, verbs: 'MLL' }, stroke };
}
