import { proxy, wrap } from 'comlink';
import { Problem, text } from '../../lib/base/text';
import type { BoardEditor } from '../../lib/boards/editor';
import { excerptOf, framePages } from '../../lib/boards/export';
import { PDF } from '../../lib/canvas/picture-files';
import type { ExportFormat } from '../../lib/boards/exchange';
import { scenesSeenFrom } from '../../lib/canvas/browser/rasteriser';
import type { PictureData } from '../../lib/canvas/pdf/pictures';
import type { PageView } from '../../lib/canvas/pdf/writer';
import type { Shell } from '../../lib/shell';
import { nameFor } from '../shell/file-transfer';
import type { PdfService } from '../media/pdf.worker';
import { asPng, asSvg, pictureFor } from '../media/excerpts';

/** Copying this many items to a worker takes a few ms. */
const ITEMS_PER_MESSAGE = 200;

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

export function encode(shell: Shell, editor: BoardEditor, format: ExportFormat): Promise<Blob> {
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
