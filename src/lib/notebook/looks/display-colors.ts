import { field } from '../../base/fields';
import { text } from '../../base/text';
import { colorField } from '../../canvas/color-field';
import { rgbaOf } from '../../canvas/css-color';
import { setting, type SettingGroup, type Settings } from '../../store/settings';

/** What white and black show as, and how much of their colour other inks keep. */
export interface Tint {
  readonly paper: string;
  readonly ink: string;
  readonly color: number;
}

const TINTS = {
  true: undefined,
  cream: { paper: '#f6eed9', ink: '#2e2518', color: 0.85 },
  grey: { paper: '#ffffff', ink: '#000000', color: 0 },
  slate: { paper: '#1d2025', ink: '#e4e6e9', color: 0.85 },
  black: { paper: '#000000', ink: '#ffffff', color: 1 },
  amber: { paper: '#140e06', ink: '#e8b05c', color: 0.35 },
} as const;

const PALETTES = {
  true: text('True colours', 'Echte Farben'),
  cream: text('Cream paper', 'Cremefarbenes Papier'),
  grey: text('Shades of grey', 'Graustufen'),
  slate: text('Chalk on slate', 'Kreide auf Schiefer'),
  black: text('White on black', 'Weiß auf Schwarz'),
  amber: text('Amber, for a dark stage', 'Bernstein, für eine dunkle Bühne'),
  own: text('My own colours', 'Meine eigenen Farben'),
};

export const nightColors = setting(
  'notebook.colors.night',
  field.flag(text('Night colours', 'Nachtfarben'), false, {
    help: text(
      'Palettes change only the display. Files, exports and prints keep their colours.',
      'Paletten ändern nur die Anzeige. Dateien, Exporte und Ausdrucke behalten ihre Farben.',
    ),
  }),
);
export const dayPalette = setting(
  'notebook.colors.byDay',
  field.choice(text('Palette by day', 'Palette am Tag'), 'true', PALETTES),
);
export const nightPalette = setting(
  'notebook.colors.atNight',
  field.choice(text('Palette at night', 'Palette bei Nacht'), 'slate', PALETTES),
);
export const ownPaper = setting(
  'notebook.colors.paper',
  colorField(text('My own colour for white', 'Meine eigene Farbe für Weiß'), '#16302a', [
    '#16302a',
    '#101c33',
    '#e6f0e2',
  ]),
);
export const ownInk = setting(
  'notebook.colors.ink',
  colorField(text('My own colour for black', 'Meine eigene Farbe für Schwarz'), '#f0f0e0', [
    '#f0f0e0',
    '#ff5040',
    '#102040',
  ]),
);

export const COLOR_SETTINGS: SettingGroup = {
  title: text('Notebooks: colours on screen', 'Notizbücher: Farben am Bildschirm'),
  settings: [nightColors, dayPalette, nightPalette, ownPaper, ownInk],
};

/** Undefined for true colours. */
export function tintOf(settings: Settings): Tint | undefined {
  const palette = settings.get(settings.get(nightColors) ? nightPalette : dayPalette);
  return palette === 'own' ? { paper: settings.get(ownPaper), ink: settings.get(ownInk), color: 0.85 } : TINTS[palette];
}

/**
 * For SVG's `feColorMatrix`. Greys run from ink to paper, and hues stay. Lightness is the channels' plain mean, since by
 * the eye's measure a yellow highlighter is nearly white, and would vanish into the paper.
 */
export function colorMatrixOf({ paper, ink, color }: Tint): number[] {
  const [light, dark] = [rgbaOf(paper), rgbaOf(ink)];
  const rows = [0, 1, 2].flatMap((row) => {
    const share = (light[row]! - dark[row]! - color) / 3;
    return [...[0, 1, 2].map((column) => share + (column === row ? color : 0)), 0, dark[row]!];
  });
  return [...rows, 0, 0, 0, 1, 0];
}
