/** How a view trades detail for speed while it moves, and how its pixels look. */
export interface Quality {
  /** In frames a second. Where drawing in full would be slower, a moving view is drawn at `startLevel`. */
  readonly frameRate: number;
  /** 0 dabs small items and draws medium ones coarsely, 1 only dabs small ones, and `FULL_LEVEL` gives up nothing. */
  readonly startLevel: number;
  /** Items below these many pixels on screen are small, and medium. */
  readonly smallSize: number;
  readonly mediumSize: number;
  /** How long after the last motion or input full detail follows, in ms. */
  readonly refinementDelay: number;
  /** How full detail comes in: at once with 0, or fading, from fast with 1 to slow with 3. */
  readonly dissolve: number;
  /** Panning moves what is drawn by whole pixels, and so may be half a pixel off. */
  readonly fastPan: boolean;
  /** Input ends flights, and puts off a refinement that is under way. */
  readonly interruptible: boolean;
  /** Above 1, pictures are lighter. */
  readonly gamma: number;
  /** The share by which a scalable picture may be magnified before it is drawn finer. */
  readonly zoomTolerance: number;
  /** For finding faults: a line round each item, and round what was drawn last. */
  readonly showsBounds: boolean;
  readonly showsRedrawn: boolean;
}

export const FULL_LEVEL = 2;
export const SLOWEST_DISSOLVE = 3;

export const DEFAULT_QUALITY: Quality = {
  frameRate: 20,
  startLevel: 0,
  smallSize: 10,
  mediumSize: 100,
  refinementDelay: 120,
  dissolve: 0,
  fastPan: true,
  interruptible: true,
  gamma: 1,
  zoomTolerance: 0,
  showsBounds: false,
  showsRedrawn: false,
};

/** Sizes in pixels, below which a painter saves time. Items that are `alwaysFine` are exempt. */
export interface Detail {
  /** Nobody can tell an item this small from a dab of its colour. Lines lose points to match. */
  readonly speck?: number | undefined;
  /** These are dabs too, visibly. */
  readonly small?: number | undefined;
  /** These lose more of their points, their round corners and ends, and their fine print. */
  readonly medium?: number | undefined;
}

/** In the screen's own pixels. */
const SPECK = 1.5;

/** `fullMs` is how long it would take to draw all of the view in full. */
export function levelInMotion({ frameRate, startLevel }: Quality, fullMs: number): number {
  return fullMs * frameRate > 1000 ? Math.min(startLevel, FULL_LEVEL) : FULL_LEVEL;
}

/** `ratio` is the screen's pixels for each of the view's. */
export function detailAt(level: number, { smallSize, mediumSize }: Quality, ratio: number): Detail {
  return { speck: SPECK / ratio, small: level < FULL_LEVEL ? smallSize : 0, medium: level < 1 ? mediumSize : 0 };
}
