/** The WebSocket between a tablet and the bridge, and what the bridge and the engine's host say about tablets. All is JSON. */
export const TABLET_VERSION = 1;
/** Of the page and of its socket. */
export const TABLET_PATH = '/tablet';
export const CLOSE_TOO_MUCH = 4003;
export const CLOSE_FULL = 4004;
export const CLOSE_GUESSING = 4005;
export const BEAT_MS = 500;
/** Either end gives up a link that lags by more beats than this. */
export const MAX_MISSED_BEATS = 6;
export const MAX_TABLETS = 32;
/** In characters. Escaped once more, it still fits a frame of the app's socket. */
export const MAX_NEWS_LENGTH = 5_000_000;

const SCREEN_PREFIX = 'tablet ';

export const tabletScreen = (serial: number): string => SCREEN_PREFIX + serial;
export const isTabletScreen = (screen: string): boolean => screen.startsWith(SCREEN_PREFIX);

/** The code follows the `#`, so that it is in no request. */
export const tabletLink = (host: string, port: number, code: string): string =>
  `http://${host}:${port}${TABLET_PATH}#${code}`;

export type FromTablet =
  | {
      readonly type: 'hello';
      readonly version: number;
      readonly name: string;
      readonly token?: string | undefined;
      readonly code?: string | undefined;
    }
  | { readonly type: 'beat' }
  | { readonly type: 'input'; readonly input: unknown }
  | { readonly type: 'edit'; readonly edit: unknown };

export interface Showing {
  /** A new one means that the tablet has to join anew. */
  readonly screen: string;
  readonly title: string;
  readonly mayEdit: boolean;
}

export type ToTablet =
  /** The token is given once, in exchange for the code. */
  | { readonly type: 'welcome'; readonly name: string; readonly token?: string | undefined }
  | { readonly type: 'beat' }
  | { readonly type: 'showing'; readonly showing?: Showing | undefined }
  | { readonly type: 'news'; readonly news: unknown };

/** A running document that tablets get. */
export interface Share {
  readonly projectId: string;
  readonly title: string;
  /** By pairing. With `isForOthers`, also those that no share names. */
  readonly tablets: readonly string[];
  readonly isForOthers: boolean;
  readonly takesEdits: boolean;
}

export interface Sharing {
  readonly shares: readonly Share[];
  /** A further name by which tablets know this computer, or empty. */
  readonly address: string;
}

export type FromHost =
  | ({ readonly type: 'share' } & Sharing)
  /** `news` is JSON, which the bridge passes on unread. */
  | { readonly type: 'show'; readonly screens: readonly string[]; readonly news: string };

interface OfScreen {
  readonly projectId: string;
  readonly screen: string;
}

export type ToHost =
  | ({ readonly type: 'screenInput'; readonly input: unknown } & OfScreen)
  /** Only from a tablet that may edit. */
  | ({ readonly type: 'screenEdit'; readonly edit: unknown } & OfScreen)
  | ({ readonly type: 'screenLost' } & OfScreen);

export interface TabletsState {
  readonly port: number;
  readonly code: string;
  /** With the document that each is showing. */
  readonly connected: readonly { readonly pairing: string; readonly projectId?: string | undefined }[];
}
