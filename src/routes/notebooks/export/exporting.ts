import { proxy, transfer, wrap } from 'comlink';
import { Problem, text } from '../../../lib/base/text';
import type { NotebookEditor } from '../../../lib/notebook/editor';
import type { ExportOrder } from '../../../lib/notebook/export/exporter';
import { pixelsFor } from '../../../lib/notebook/export/job';
import { pageNumbersOf } from '../../../lib/notebook/export/sheets';
import { isPageObject } from '../../../lib/notebook/records';
import type { StoredDocument } from '../../../lib/store/stored-document';
import { pictureAs } from '../../media/picture-as';
import { decodePicture } from '../../media/pictures';
import { printFrame } from '../../media/print-frame';
import { nameFor } from '../../shell/file-transfer';
import { unwrap } from '../../shell/worker-calls';
import type { ExportService, Host, MadeFile } from './export.worker';

/** Writing this many out takes a few ms. */
const RECORDS_PER_MESSAGE = 100;
/** Browsers drop downloads that follow each other faster, in ms. */
const DOWNLOAD_GAP = 150;

const hostOf = (stored: StoredDocument, tell: Host['tell']): Host => ({
  tell,
  async pictureOf(id, types, side) {
    const picture = await pictureAs(stored, id, (type) => types.includes(type), pixelsFor(side));
    const bytes = picture && new Uint8Array(await picture.arrayBuffer());
    return bytes && transfer({ bytes, mediaType: picture.type }, [bytes.buffer]);
  },
  async bitmapOf(id, pixels) {
    const bitmap = await decodePicture(stored, id, pixelsFor(pixels, 1)).catch(() => undefined);
    return bitmap && transfer(bitmap, [bitmap]);
  },
});

async function make(
  { contents, notebook: { stored }, workspace }: NotebookEditor,
  order: ExportOrder,
): Promise<MadeFile[]> {
  const { options, name, signal, tell } = order;
  const pages = pageNumbersOf(contents, options).map((number) => contents.pages.value[number - 1]!);
  const records = [
    ...contents.all().filter((each) => !isPageObject(each)),
    ...pages.flatMap(({ id }) => contents.objectsOn(id)),
  ];
  const worker = new Worker(new URL('./export.worker.ts', import.meta.url), { type: 'module', name: 'export' });
  const service = wrap<ExportService>(worker);
  const write = async (): Promise<MadeFile[]> => {
    for (let at = 0; at < records.length; at += RECORDS_PER_MESSAGE)
      await service.give(JSON.stringify(records.slice(at, at + RECORDS_PER_MESSAGE)));
    const { files, warnings } = unwrap(
      await service.make(stored.title, options, name === undefined, proxy(hostOf(stored, tell))),
    );
    for (const warning of warnings) workspace.shell.notices.error(warning);
    return files;
  };
  const stopped = new Promise<never>((_, reject) => {
    signal.onabort = () => reject(signal.reason as Error);
    worker.onerror = () =>
      reject(new Problem(text('The export could not be written.', 'Der Export ließ sich nicht schreiben.')));
  });
  return Promise.race([write(), stopped]).finally(() => worker.terminate());
}

/** Each page asks for paper of its own size, and shrinks to fit where the printer has only smaller. */
async function print(files: readonly MadeFile[], title: string, signal: AbortSignal): Promise<void> {
  const { paper, rules } = printFrame();
  const sizeOf = ({ size }: MadeFile): string => `${size!.width}pt ${size!.height}pt`;
  const sizes = [...new Set(files.map(sizeOf))];
  rules.replaceSync(
    'body { margin: 0 } img { display: block; width: 100%; height: 100%; object-fit: contain; break-inside: avoid } html, body { height: 100% }' +
      sizes.map((size, at) => `@page s${at} { size: ${size}; margin: 0 } .s${at} { page: s${at} }`).join(''),
  );
  paper.document.title = title;
  for (const file of files) {
    signal.throwIfAborted();
    const image = paper.document.body.appendChild(paper.document.createElement('img'));
    const src = URL.createObjectURL(file.content);
    await new Promise((done) =>
      Object.assign(image, { onload: done, onerror: done, src, className: `s${sizes.indexOf(sizeOf(file))}` }),
    );
    URL.revokeObjectURL(src);
  }
  paper.print();
}

export async function exportNotebook(editor: NotebookEditor, order: ExportOrder): Promise<void> {
  const [{ name, signal }, { kind, title }] = [order, editor.notebook.stored];
  signal.throwIfAborted();
  const files = await make(editor, order);
  if (name === undefined) return print(files, title, signal);
  for (const [at, { ending, content }] of files.entries()) {
    if (at > 0) await new Promise((done) => setTimeout(done, DOWNLOAD_GAP));
    signal.throwIfAborted();
    editor.workspace.shell.download(nameFor({ title: name, kind }, ending), content);
  }
}
