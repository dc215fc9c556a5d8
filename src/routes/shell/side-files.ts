import { baseName } from '../../lib/files/source';
import type { SideFiles } from '../../lib/shell';
import type { StoredDocument } from '../../lib/store/stored-document';
import { pickFiles, pickFolder } from '../../lib/ui/browser-files';
import { fileAt, placeOf } from '../../lib/ui/folders';
import type { Frame } from './frame';

const among =
  (files: readonly File[]): SideFiles =>
  async (path) =>
    files.find(({ name }) => name.normalize() === baseName(path).normalize());

/** The folder is remembered: files in it find their side files from then on, and are saved with them. */
export async function grantFolder({ files }: Frame, document?: StoredDocument): Promise<SideFiles | undefined> {
  const handle = document && files.links.get(document)?.handle;
  const root = await pickFolder(handle);
  if (root === 'cancelled') return undefined;
  if (root === 'unavailable') return among(await pickFiles({ webkitdirectory: true }));
  await files.links.grant(root);
  const top = { root, way: [] };
  const place = (handle && (await placeOf(handle, [root], 'read', false))) ?? top;
  return async (path) =>
    (await fileAt(place, path)) ?? (await fileAt(place, baseName(path))) ?? fileAt(top, baseName(path));
}
