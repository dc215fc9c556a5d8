import { rasteriser } from '../../lib/canvas/browser/rasteriser';
import type { Library } from '../../lib/store/library';
import { decodePicture, pictureIn } from './pictures';

const served = new WeakSet<Library>();

/** Lets every view find the pictures of the open documents. */
export function servePictures(library: Library): void {
  if (served.has(library)) return;
  served.add(library);
  rasteriser().pictures.loaders.add(async (id) => {
    const owner = library.opened.value.find((stored) => pictureIn(stored, id));
    return owner && decodePicture(owner, id);
  });
}
