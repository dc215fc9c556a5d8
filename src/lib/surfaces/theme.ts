import { text, type Text } from '../base/text';

/** The colours of a surface that are not its objects' own, as `#rrggbb`. */
export interface Theme {
  readonly ground: string;
  /** Beneath an object's moving parts. */
  readonly well: string;
  /** Of containers and pop-ups. */
  readonly panel: string;
  readonly line: string;
  readonly text: string;
  /** From 0 to 1: how much of its colour an object has where it is off, and along its edge. */
  readonly tint: number;
  readonly edge: number;
  /** The least contrast between on and off. */
  readonly contrast: number;
}

// prettier-ignore
export const THEMES = {
  dark: { ground: '#0e1014', well: '#1a1d23', panel: '#14171c', line: '#343944', text: '#e9eaec', tint: 0.16, edge: 0.42, contrast: 3.5 },
  light: { ground: '#e6e4de', well: '#ffffff', panel: '#f3f2ed', line: '#c5c3bc', text: '#1c1e22', tint: 0.1, edge: 0.6, contrast: 2.2 },
  stage: { ground: '#000000', well: '#000000', panel: '#000000', line: '#7c828c', text: '#ffffff', tint: 0.08, edge: 0.95, contrast: 6 },
  midnight: { ground: '#0a1226', well: '#131f3b', panel: '#0e1830', line: '#2b3d68', text: '#e3ebff', tint: 0.16, edge: 0.45, contrast: 3.5 },
  ember: { ground: '#17100c', well: '#271b14', panel: '#1e1510', line: '#4d382b', text: '#f5e6d3', tint: 0.14, edge: 0.4, contrast: 3.5 },
} as const satisfies Record<string, Theme>;

export const THEME_LABELS: Record<keyof typeof THEMES, Text> = {
  dark: text('Dark', 'Dunkel'),
  light: text('Light', 'Hell'),
  stage: text('Stage (high contrast)', 'Bühne (hoher Kontrast)'),
  midnight: text('Midnight', 'Mitternacht'),
  ember: text('Ember', 'Glut'),
};
