import { Cell } from '../../base/cell';
import type { Point } from '../../canvas/geometry';
import type { PictureFile } from '../../canvas/picture-files';
import type { NotebookEditor } from '../editor';
import type { PageObject } from '../records';
import type { Copied } from './clips';

/** What was pasted or dropped. */
export interface Incoming extends Copied {
  readonly files: readonly File[];
}

/** What objects need of the browser to come and go. */
export interface Transfer {
  readPicture(file: Blob): Promise<PictureFile>;
  /** Unless they are all text, other apps get a picture of the objects too. */
  copy(copied: Copied, editor: NotebookEditor, objects: readonly PageObject[]): Promise<void>;
  copyAs(format: 'svg' | 'png', editor: NotebookEditor, objects: readonly PageObject[]): Promise<void>;
  read(): Promise<Incoming>;
  openLink(address: string): void;
}

/** What was copied last, for where the browser refuses its clipboard. A part of the workspace. */
export const lastCopied = (): Cell<Copied | undefined> => new Cell<Copied | undefined>(undefined);

/** In the view's pixels, while the pointer is over the pages. A part of each editor. */
export const pointerPlace = (): { at: Point | undefined } => ({ at: undefined });
