import { proxy, wrap } from 'comlink';
import { finishInSlices } from '../../lib/base/slices';
import { Problem, text } from '../../lib/base/text';
import type { BoardEditor } from '../../lib/boards/editor';
import { type Excerpt, excerptOf, framePages } from '../../lib/boards/export';
import { PDF, SVG, TIFF } from '../../lib/canvas/picture-files';
import type { ExportFormat } from '../../lib/boards/exchange';
import { rasteriser, scenesSeenFrom } from '../../lib/canvas/browser/rasteriser';
import type { PictureData } from '../../lib/canvas/pdf/pictures';
import type { PageView } from '../../lib/canvas/pdf/writer';
import { toSvg } from '../../lib/canvas/svg';
import type { Shell } from '../../lib/shell';
import { nameFor } from '../shell/file-transfer';
import type { PdfService } from '../media/pdf.worker';
import { pictureAs, pngOf } from '../media/picture-as';
import { dataUrlOf, pictureIn } from '../media/pictures';

const PNG_RATIO = 2;
/** The longer side, in pixels, of an SVG picture in a PDF file, and of a PDF page in an SVG file. */
const FOREIGN_SIDE = 3000;
/** Copying this many items to a worker takes a few ms. */
const ITEMS_PER_MESSAGE = 200;

/** A portal may show a picture of another board. */
async function pictureFor(
  { library }: Shell,
  id: string,
  isTaken: (type: string) => boolean,
): Promise<Blob | undefined> {
  const stored = library.opened.value.find((each) => pictureIn(each, id));
  return stored && pictureAs(stored, id, isTaken, FOREIGN_SIDE);
}

async function asSvg(shell: Shell, { viewpoint, only }: Excerpt): Promise<Blob> {
  const urls = new Map<string, string | undefined>();
  const draw = (): Promise<string> =>
    finishInSlices(
      toSvg(viewpoint, {
        dataUrlOf: (id) => urls.set(id, urls.get(id)).get(id),
        skips: only && (({ item }) => !only.has(item.id)),
      }),
    );
  // The first time shows which pictures it needs.
  const bare = await draw();
  for (const id of urls.keys()) {
    const picture = await pictureFor(shell, id, (type) => type !== PDF && type !== TIFF);
    urls.set(id, picture && (await dataUrlOf(picture)));
  }
  return new Blob([urls.size > 0 ? await draw() : bare], { type: SVG });
}

async function asPng({ viewpoint, only }: Excerpt): Promise<Blob> {
  const without = only ? [...viewpoint.scene.nodes.keys()].filter((id) => !only.has(id)) : [];
  return pngOf(await rasteriser().snapshot(viewpoint, { ratio: PNG_RATIO, without }));
}

async function asPdf(
  shell: Shell,
  title: string,
  views: readonly PageView[],
  only?: ReadonlySet<string>,
): Promise<Blob> {
  const worker = new Worker(new URL('../media/pdf.worker.ts', import.meta.url), { type: 'module', name: 'pdf' });
  const service = wrap<PdfService>(worker);
  const { scene } = views[0]!;
  const pictureOf = async (id: string): Promise<PictureData | undefined> => {
    const picture = await pictureFor(shell, id, (type) => ['image/png', 'image/jpeg', PDF].includes(type));
    return picture && { bytes: new Uint8Array(await picture.arrayBuffer()), mediaType: picture.type };
  };
  const write = async (): Promise<Blob> => {
    for (const { id, nodes, layers, background } of scenesSeenFrom(scene)) {
      const items = Array.from(nodes.values(), ({ item }) => item);
      await service.change(id, { layers, background });
      for (let first = 0; first < items.length; first += ITEMS_PER_MESSAGE)
        await service.change(id, { put: items.slice(first, first + ITEMS_PER_MESSAGE) });
    }
    const pages = views.map(({ camera, size, layers, without }) => ({ camera, size, layers, without }));
    const { bytes, warnings } = await service.write(title, scene.id, pages, only, proxy(pictureOf));
    for (const warning of warnings) shell.notices.error(warning);
    return new Blob([bytes as BlobPart], { type: PDF });
  };
  const stopped = new Promise<never>((_, reject) => {
    worker.onerror = () =>
      reject(new Problem(text('The PDF file could not be written.', 'Die PDF-Datei ließ sich nicht schreiben.')));
  });
  return Promise.race([write(), stopped]).finally(() => worker.terminate());
}

function encode(shell: Shell, editor: BoardEditor, format: ExportFormat): Promise<Blob> {
  const { drawing, frames, stored } = editor.board;
  if (format === 'frames')
    return asPdf(shell, stored.title, framePages(drawing, frames.value, editor.view.layers.value));
  const excerpt = excerptOf(editor);
  if (format === 'pdf') return asPdf(shell, stored.title, [excerpt.viewpoint], excerpt.only);
  return format === 'svg' ? asSvg(shell, excerpt) : asPng(excerpt);
}

export async function exportAs(shell: Shell, editor: BoardEditor, format: ExportFormat): Promise<void> {
  const name = nameFor(editor.board.stored, `.${format === 'frames' ? 'pdf' : format}`);
  shell.download(name, await encode(shell, editor, format));
}

/** SVG goes as text too, which is how most drawing programs take it. */
export function clipboardItemOf(shell: Shell, editor: BoardEditor, format: 'svg' | 'png'): ClipboardItem {
  // The item takes promises, since a browser allows copying only just after the user has asked.
  const made = encode(shell, editor, format);
  if (format === 'png') return new ClipboardItem({ 'image/png': made });
  const words = made.then((svg) => svg.slice(0, svg.size, 'text/plain'));
  return new ClipboardItem({ 'text/plain': words, ...(ClipboardItem.supports?.(SVG) && { [SVG]: made }) });
}
