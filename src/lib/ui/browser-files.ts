/** Long enough for the browser to have started the download, in ms. */
const URL_LIFETIME_MS = 60_000;
/** Nobody sees a dialog and cancels it faster than this, in ms. */
const SHORTEST_CANCEL_MS = 1000;

/** Pickers with the same id start in the folder that was used last. */
const id = 'tactus';

/** The parts of the File System Access API that only some browsers have. */
interface Pickers {
  showOpenFilePicker?(options: object): Promise<FileSystemFileHandle[]>;
  showSaveFilePicker?(options: object): Promise<FileSystemFileHandle>;
  showDirectoryPicker?(options: object): Promise<FileSystemDirectoryHandle>;
}
type HandleItem = { getAsFileSystemHandle?(): Promise<FileSystemHandle | null> };

/** With a handle, it can be written again. */
export interface PickedFile {
  readonly file: File;
  readonly handle?: FileSystemFileHandle | undefined;
}

export function pickFiles(how: { accept?: string; multiple?: boolean; webkitdirectory?: boolean }): Promise<File[]> {
  const input = Object.assign(document.createElement('input'), { type: 'file' }, how);
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => resolve([...(input.files ?? [])]);
    input.click();
  });
}

export const pickFile = async (accept = ''): Promise<File | undefined> => (await pickFiles({ accept }))[0];

export interface FileType {
  readonly description: string;
  readonly mediaType: string;
  readonly extension: string;
}

const NATIVE: FileType = { description: 'Tactus', mediaType: 'application/x-tactus', extension: '.tactus' };

export function download(name: string, content: Blob | Uint8Array): void {
  const href = URL.createObjectURL(new Blob([content as BlobPart], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), URL_LIFETIME_MS);
}

/** A browser that may show no dialog, as in a kiosk, reports a cancellation. Then the page has never lost the focus. */
async function showPicker<T>(show: () => Promise<T> | undefined): Promise<T | 'cancelled' | 'unavailable'> {
  const start = performance.now();
  let blurred = false;
  const noteBlur = (): void => void (blurred = true);
  addEventListener('blur', noteBlur);
  try {
    return (await show()) ?? 'unavailable';
  } catch (error) {
    const wasShown = blurred || performance.now() - start > SHORTEST_CANCEL_MS;
    return (error as Error).name === 'AbortError' && wasShown ? 'cancelled' : 'unavailable';
  } finally {
    removeEventListener('blur', noteBlur);
  }
}

export async function fileOf(handle: FileSystemFileHandle): Promise<PickedFile> {
  return { file: await handle.getFile(), handle: 'createWritable' in handle ? handle : undefined };
}

/** Several, since a file may need others beside it. */
export async function pickFilesToEdit(): Promise<PickedFile[]> {
  const picked = await showPicker(() => (window as Pickers).showOpenFilePicker?.({ id, multiple: true }));
  if (picked !== 'unavailable') return picked === 'cancelled' ? [] : Promise.all(picked.map(fileOf));
  return (await pickFiles({ multiple: true })).map((file) => ({ file }));
}

export function pickPlaceToSave(
  suggestedName: string,
  own?: FileType,
  startIn?: FileSystemHandle,
): Promise<FileSystemFileHandle | 'cancelled' | 'unavailable'> {
  const types = (own ? [own, NATIVE] : [NATIVE]).map(({ description, mediaType, extension }) => ({
    description,
    accept: { [mediaType]: [extension] },
  }));
  return showPicker(() => (window as Pickers).showSaveFilePicker?.({ id, suggestedName, types, startIn }));
}

export const pickFolder = (
  startIn?: FileSystemHandle,
): Promise<FileSystemDirectoryHandle | 'cancelled' | 'unavailable'> =>
  showPicker(() => (window as Pickers).showDirectoryPicker?.({ id, mode: 'readwrite', startIn }));

/** Call it while the drop event lasts. */
export function droppedFiles({ files, items }: DataTransfer): Promise<PickedFile[]> {
  const handles = [...items]
    .filter(({ kind }) => kind === 'file')
    // Handles are for secure contexts only.
    .map((item) => (isSecureContext ? (item as HandleItem).getAsFileSystemHandle?.().catch(() => null) : null));
  return Promise.all(
    [...files].map(async (file, index) => {
      const handle = await handles[index];
      return { file, handle: handle?.kind === 'file' ? (handle as FileSystemFileHandle) : undefined };
    }),
  );
}

/** The browser swaps the new content in on closing, so a failure leaves the file as it was. */
export async function writeFile(handle: FileSystemFileHandle, content: Blob): Promise<void> {
  await content.stream().pipeTo(await handle.createWritable());
}
