import { text } from '../../lib/base/text';
import { SVG } from '../../lib/canvas/picture-files';
import { t } from '../../lib/ui/language.svelte';
import { withClipboard } from '../../lib/ui/leaving';

/** It takes a promise, since a browser allows copying only just after the user has asked. */
export function copyPicture(format: 'svg' | 'png', made: Promise<Blob>): Promise<void> {
  // SVG goes as text too, which is how most drawing programs take it.
  const asSvg = (): Record<string, Promise<Blob>> => ({
    'text/plain': made.then((svg) => svg.slice(0, svg.size, 'text/plain')),
    ...(ClipboardItem.supports?.(SVG) && { [SVG]: made }),
  });
  return withClipboard((clipboard) =>
    clipboard.write([new ClipboardItem(format === 'png' ? { 'image/png': made } : asSvg())]),
  );
}

/** The HTML is as it was written, and so must never be shown. */
export async function readClipboard(): Promise<{ files: File[]; words: string; html: string }> {
  const [item] = await withClipboard((clipboard) =>
    (clipboard.read as (formats: object) => Promise<ClipboardItems>).call(clipboard, { unsanitized: ['text/html'] }),
  );
  const textOf = async (kind: string): Promise<string> =>
    item?.types.includes(kind) ? (await item.getType(kind)).text() : '';
  const type = item?.types.find((each) => each.startsWith('image/'));
  const files = type ? [new File([await item!.getType(type)], t(text('Picture', 'Bild')), { type })] : [];
  return { files, words: await textOf('text/plain'), html: await textOf('text/html') };
}
