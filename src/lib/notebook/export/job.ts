import type { Text } from '../../base/text';
import type { PictureData } from '../../canvas/pdf/pictures';
import type { Measure } from '../../canvas/text-layout';
import type { Contents } from '../contents';
import type { ExportOptions } from './options';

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
