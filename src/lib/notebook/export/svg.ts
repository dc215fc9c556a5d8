import { text } from '../../base/text';
import type { DisplayList } from '../../canvas/display-list';
import { SVG } from '../../canvas/picture-files';
import { SvgSurface } from '../../canvas/svg';
import type { ExportJob } from './job';
import { inkOf, linksOf, paintOn, picturesIn, type Sheet } from './sheets';

const TYPES = ['image/png', 'image/jpeg', 'image/gif', 'image/webp', 'image/bmp', SVG];
const BYTES_PER_CALL = 8192;

function base64Of(bytes: Uint8Array): string {
  let binary = '';
  for (let at = 0; at < bytes.length; at += BYTES_PER_CALL)
    binary += String.fromCharCode(...bytes.subarray(at, at + BYTES_PER_CALL));
  return btoa(binary);
}

/** A file that needs nothing else, and prints at its true size. */
export async function svgOf(sheet: Sheet, job: ExportJob): Promise<string> {
  const lookOf = (objects: Sheet['objects']): DisplayList => [...sheet.background, ...inkOf({ objects }, job.measure)];
  const [look, urls, surface] = [lookOf(sheet.objects), new Map<string, string>(), new SvgSurface()];
  const pictures = picturesIn(look);
  for (const [id, side] of pictures) {
    const data = await job.pictureOf(id, TYPES, side);
    if (data) urls.set(id, `data:${data.mediaType};base64,${base64Of(data.bytes)}`);
  }
  const isWhole = urls.size === pictures.size;
  const lacks = (object: Sheet['objects'][number]): boolean =>
    'picture' in object &&
    ![...picturesIn(inkOf({ objects: [object] }, job.measure)).keys()].every((id) => urls.has(id));
  if (!isWhole)
    job.warn(
      text(
        `Page ${sheet.number} has pictures that could not be included.`,
        `Seite ${sheet.number} hat Bilder, die sich nicht einbinden ließen.`,
      ),
    );
  paintOn(
    surface,
    sheet,
    isWhole ? look : lookOf(sheet.objects.map((each) => (lacks(each) ? { ...each, picture: '' } : each))),
  );
  for (const { url, place } of linksOf(sheet, job.measure)) surface.link(url, place);
  return surface.file(sheet, (id) => urls.get(id), undefined, 'pt');
}
