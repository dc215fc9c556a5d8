import { clamp } from '../../base/numbers';
import type { Text } from '../../base/text';
import type { PictureData } from '../../canvas/pdf/pictures';
import type { Measure } from '../../canvas/text-layout';
import type { Contents } from '../contents';
import type { ExportOptions } from './options';

/** For a PDF page in an SVG file or on paper, and an SVG picture in a PDF file: 288 to the inch. */
const PIXELS_PER_POINT = 4;
/** In pixels. */
const [LEAST_SIDE, GREATEST_SIDE] = [64, 8192];

/** The longer side in pixels at which a scalable picture of this many points is drawn. */
export const pixelsFor = (side: number, ratio = PIXELS_PER_POINT): number =>
  clamp(Math.ceil(side * ratio), LEAST_SIDE, GREATEST_SIDE);

/** One export, with what it needs from the app or the command. */
export interface ExportJob {
  readonly title: string;
  readonly contents: Contents;
  readonly options: ExportOptions;
  readonly measure: Measure;
  /** As it is stored, if that is one of `types`, or else as PNG with a longer side of `side` points where that can be had. */
  pictureOf(id: string, types: readonly string[], side: number): Promise<PictureData | undefined>;
  warn(warning: Text): void;
  /** `share` is from 0 to 1. */
  tell?(share: number): void;
}
