import { newId } from '../../../lib/base/records';
import { rasteriser } from '../../../lib/canvas/browser/rasteriser';
import { viewpointFor } from '../../../lib/canvas/excerpt';
import { Scene } from '../../../lib/canvas/scene';
import type { NotebookEditor } from '../../../lib/notebook/editor';
import { matrixOf, objectLook } from '../../../lib/notebook/looks';
import type { Copied } from '../../../lib/notebook/objects/clips';
import type { Transfer } from '../../../lib/notebook/objects/transfer';
import type { PageObject } from '../../../lib/notebook/records';
import { openAddress, withClipboard } from '../../../lib/ui/leaving';
import { copyPicture, readClipboard } from '../../media/clipboard';
import { asPng, asSvg } from '../../media/excerpts';
import { readPicture } from '../../media/pictures';

/** Life size, in the pixels of CSS. */
const PIXELS_PER_POINT = 96 / 72;

/** Counts the copies, so that the picture of an earlier one never replaces a later. */
let copies = 0;

/** From a scene of their own, since the objects may have been cut by the time that they are drawn. */
async function pictureOf(
  format: 'svg' | 'png',
  { drawing, workspace }: NotebookEditor,
  objects: readonly PageObject[],
): Promise<Blob> {
  const scene = new Scene(newId());
  scene.apply({
    put: objects.map((object, order) => ({
      id: object.id,
      order,
      matrix: matrixOf(object),
      display: objectLook(object, drawing.measure),
    })),
  });
  const excerpt = { viewpoint: viewpointFor(scene, scene.extent, PIXELS_PER_POINT), only: undefined };
  return format === 'svg' ? asSvg(workspace.shell, excerpt) : asPng(excerpt).finally(() => rasteriser().release(scene));
}

/** Works without a secure context, and is done on return, but only just after the user has asked. */
function copyAtOnce({ html, words }: Copied): boolean {
  let isCopied = false;
  const oncopy = (event: ClipboardEvent): void => {
    event.preventDefault();
    event.clipboardData!.setData('text/html', html);
    if (words) event.clipboardData!.setData('text/plain', words);
    isCopied = true;
  };
  addEventListener('copy', oncopy, { capture: true });
  document.execCommand('copy');
  removeEventListener('copy', oncopy, { capture: true });
  return isCopied;
}

function write({ html, words }: Copied, png?: Blob): Promise<void> {
  const parts = {
    'text/html': new Blob([html], { type: 'text/html' }),
    ...(words && { 'text/plain': new Blob([words], { type: 'text/plain' }) }),
    ...(png && { 'image/png': png }),
  };
  return withClipboard((clipboard) => clipboard.write([new ClipboardItem(parts)]));
}

export const browserTransfer: Transfer = {
  readPicture,
  read: readClipboard,
  async copy(copied, editor, objects) {
    const own = ++copies;
    if (!copyAtOnce(copied)) await write(copied);
    if (objects.every(({ type }) => type === 'text')) return;
    // The objects are on the clipboard already, so nothing is lost where the browser refuses the picture.
    void pictureOf('png', editor, objects)
      .then((png) => (own === copies ? write(copied, png) : undefined))
      .catch(() => undefined);
  },
  copyAs(format, editor, objects) {
    copies++;
    return copyPicture(format, pictureOf(format, editor, objects));
  },
  openLink: openAddress,
};
