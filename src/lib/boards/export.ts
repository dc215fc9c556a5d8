import { finishNow } from '../base/slices';
import { text } from '../base/text';
import { isUsable } from '../canvas/camera';
import { type Excerpt, viewpointFor } from '../canvas/excerpt';
import { apply, centreOf, heightOf, longerSide, scaleOf, union, widthOf } from '../canvas/geometry';
import type { PageView } from '../canvas/pdf/writer';
import { toSvg } from '../canvas/svg';
import type { LayerFilter } from '../canvas/visibility';
import type { DocumentFile, Format } from '../files/document';
import { drawingOf } from './clips';
import { boardKind } from './document-kind';
import { type Drawing, isItem } from './drawing';
import type { BoardEditor } from './editor';
import { withMembers } from './edits';
import { pictureRecord, type PictureRecord } from '../canvas/picture-record';
import type { Item } from './records';
import { frameShape } from './shapes/windows';

/** In pixels. */
const PAGE_SIDE = 1280;

/** The selection, or with none, the whole board. */
export function excerptOf({ board, view, selection }: BoardEditor): Excerpt {
  const { scene } = board;
  const ids = [...selection.ids.value];
  const only = ids.length > 0 ? new Set(withMembers(board, selection.items).map(({ id }) => id)) : undefined;
  for (const id of ids) for (let node = scene.nodes.get(id); node; node = node.parent) only!.add(node.item.id);
  const box = only ? ids.map((id) => scene.boundsOf(id)).reduce(union) : scene.extent;
  return { viewpoint: { ...viewpointFor(scene, box, view.camera.value.zoom), layers: view.layers.value }, only };
}

/** Each frame as a page of about a screen's size, however deep it lies and however it is turned. */
export function framePages(drawing: Drawing, frames: readonly Item[], layers?: LayerFilter): PageView[] {
  const { scene } = drawing;
  const pages = frames.flatMap((frame) => {
    const [body, { toScene }] = [drawing.bodyOf(frame)!, scene.nodes.get(frame.id)!];
    const scale = PAGE_SIDE / longerSide(body);
    const size = { width: widthOf(body) * scale, height: heightOf(body) * scale };
    const camera = {
      ...apply(toScene, centreOf(body)),
      zoom: scale / scaleOf(toScene),
      angle: -Math.atan2(toScene[1], toScene[0]),
    };
    return isUsable(camera) && size.width >= 1 && size.height >= 1
      ? { scene, size, camera, layers, without: frame.id }
      : [];
  });
  return pages.length > 0 ? pages : [{ ...viewpointFor(scene, scene.extent), layers }];
}

function pictureOf(
  { get }: Drawing,
  { blobs }: DocumentFile,
  id: string,
): { bytes: Uint8Array; mediaType: string } | undefined {
  const record = get(id)?.type === pictureRecord.kind ? (get(id) as PictureRecord) : undefined;
  const bytes = record && blobs.get(record.blob);
  return bytes && { bytes, mediaType: record.mediaType };
}

/** With no browser to ask, the widths of text are estimated. */
export const boardSvgFormat: Format = {
  name: 'svg',
  extension: '.svg',
  label: text('SVG picture', 'SVG-Bild'),
  kinds: [boardKind.kind],
  write(file) {
    const drawing = drawingOf(file.records);
    const dataUrlOf = (id: string): string | undefined => {
      const { bytes, mediaType } = pictureOf(drawing, file, id) ?? {};
      return (
        bytes && `data:${mediaType};base64,${btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))}`
      );
    };
    return new TextEncoder().encode(finishNow(toSvg(viewpointFor(drawing.scene, drawing.scene.extent), { dataUrlOf })));
  },
};

/** A page for each frame, or with none, one for the whole board. */
export const boardPdfFormat: Format = {
  name: 'pdf',
  extension: '.pdf',
  label: text('PDF, a page for each frame', 'PDF, eine Seite je Rahmen'),
  kinds: [boardKind.kind],
  async render(file, warn) {
    const drawing = drawingOf(file.records);
    const frames = file.records
      .filter(isItem)
      .filter(({ shape }) => shape.kind === frameShape.kind)
      .sort((a, b) => Number(a.shape.step) - Number(b.shape.step) || a.order - b.order);
    const { toPdf } = await import('../canvas/pdf/writer');
    const { bytes, warnings } = await toPdf(file.title, framePages(drawing, frames), {
      pictureOf: async (id) => pictureOf(drawing, file, id),
    });
    for (const warning of warnings) warn(warning);
    return bytes;
  },
};
