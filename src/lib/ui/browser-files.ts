/** Long enough for the browser to have started the download, in ms. */
const URL_LIFETIME_MS = 60_000;
/** Nobody sees a dialog and cancels it faster than this, in ms. */
const SHORTEST_CANCEL_MS = 1000;

/** The parts of the File System Access API that only some browsers have. */
interface Pickers {
  showOpenFilePicker?(): Promise<FileSystemFileHandle[]>;
  showSaveFilePicker?(options: { suggestedName: string; types: unknown[] }): Promise<FileSystemFileHandle>;
}
type Permissioned = { requestPermission?(options: { mode: 'readwrite' }): Promise<PermissionState> };
type HandleItem = { getAsFileSystemHandle?(): Promise<FileSystemHandle | null> };

/** With a handle, it can be written again. */
export interface PickedFile {
  readonly file: File;
  readonly handle?: FileSystemFileHandle | undefined;
}

export function pickFile(accept = ''): Promise<File | undefined> {
  const input = Object.assign(document.createElement('input'), { type: 'file', accept });
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => resolve(input.files?.[0]);
    input.click();
  });
}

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

export async function pickFileToEdit(): Promise<PickedFile | undefined> {
  const picked = await showPicker(() => (window as Pickers).showOpenFilePicker?.());
  if (picked !== 'unavailable') return picked === 'cancelled' ? undefined : fileOf(picked[0]!);
  const file = await pickFile();
  return file && { file };
}

export function pickPlaceToSave(name: string): Promise<FileSystemFileHandle | 'cancelled' | 'unavailable'> {
  const types = [{ description: 'Tactus', accept: { 'application/x-tactus': ['.tactus'] } }];
  return showPicker(() => (window as Pickers).showSaveFilePicker?.({ suggestedName: name, types }));
}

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

/** After a reload the browser asks the user again. */
export async function mayWrite(handle: FileSystemFileHandle): Promise<boolean> {
  const state = await (handle as Permissioned).requestPermission?.({ mode: 'readwrite' }).catch(() => 'denied');
  return (state ?? 'granted') === 'granted';
}

/** The browser swaps the new content in on closing, so a failure leaves the file as it was. */
export async function writeFile(handle: FileSystemFileHandle, content: Blob): Promise<void> {
  await content.stream().pipeTo(await handle.createWritable());
}
