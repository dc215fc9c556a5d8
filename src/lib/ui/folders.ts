/** Where a file lies, within a folder that the user has granted. It can cross to a worker. */
export interface Place {
  readonly root: FileSystemDirectoryHandle;
  /** The names of the folders from there down to the file's own. */
  readonly way: readonly string[];
}

type Mode = { mode: 'read' | 'readwrite' };
type Permissioned = Partial<Record<'queryPermission' | 'requestPermission', (mode: Mode) => Promise<PermissionState>>>;

/** The browser asks the user only if this `mayAsk`, and only in answer to a click or a key. */
export async function isAllowed(handle: FileSystemHandle, mode: Mode['mode'], mayAsk: boolean): Promise<boolean> {
  const ask = (handle as Permissioned)[mayAsk ? 'requestPermission' : 'queryPermission'];
  return ((await ask?.call(handle, { mode }).catch(() => 'denied')) ?? 'granted') === 'granted';
}

/** In the first of these folders that holds the file and may be used. */
export async function placeOf(
  file: FileSystemFileHandle,
  folders: readonly FileSystemDirectoryHandle[],
  mode: Mode['mode'],
  mayAsk: boolean,
): Promise<Place | undefined> {
  for (const root of folders) {
    const way = await root.resolve(file).catch(() => null);
    if (way && (await isAllowed(root, mode, mayAsk))) return { root, way: way.slice(0, -1) };
  }
  return undefined;
}

export async function folderAt({ root, way }: Place): Promise<FileSystemDirectoryHandle> {
  let folder = root;
  for (const name of way) folder = await folder.getDirectoryHandle(name);
  return folder;
}

/** The names from the granted folder to a file. Undefined if the path leads out of that. */
export function wayTo({ way }: Place, path: string): string[] | undefined {
  if (/^([\\/]|\w:)/.test(path)) return undefined;
  const names = [...way];
  for (const name of path.split(/[\\/]/))
    if (name === '..' && names.pop() === undefined) return undefined;
    else if (!['', '.', '..'].includes(name)) names.push(name);
  return names;
}

export async function fileAt(place: Place, path: string): Promise<File | undefined> {
  const way = wayTo(place, path);
  const name = way?.pop();
  if (!way || !name) return undefined;
  return folderAt({ root: place.root, way })
    .then(async (folder) => (await folder.getFileHandle(name)).getFile())
    .catch(() => undefined);
}

/** The first of these files that lies there. */
export async function firstAt(
  place: Place,
  names: readonly string[],
): Promise<{ file: File; handle: FileSystemFileHandle } | undefined> {
  for (const name of names) {
    const handle = await (await folderAt(place)).getFileHandle(name).catch(() => undefined);
    if (handle) return { file: await handle.getFile(), handle };
  }
  return undefined;
}
