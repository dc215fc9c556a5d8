/** The colours of a surface that are not its objects' own, as `#rrggbb`. */
export interface Theme {
  readonly ground: string;
  /** Beneath an object's moving parts. */
  readonly well: string;
  readonly line: string;
  readonly text: string;
}

export const THEMES = {
  dark: { ground: '#101216', well: '#1b1e24', line: '#343944', text: '#e9eaec' },
  light: { ground: '#eceae4', well: '#ffffff', line: '#c5c3bc', text: '#1c1e22' },
} as const satisfies Record<string, Theme>;
