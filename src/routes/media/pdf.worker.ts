import { expose, transfer } from 'comlink';
import { cssFont } from '../../lib/canvas/browser/canvas-surface';
import { box, heightOf, widthOf } from '../../lib/canvas/geometry';
import { TEXT_SIZE } from '../../lib/canvas/paint';
import type { PictureData } from '../../lib/canvas/pdf/pictures';
import type { Lettering } from '../../lib/canvas/pdf/surface';
import { type PageView, toPdf, type WrittenPdf } from '../../lib/canvas/pdf/writer';
import { readPieceId } from '../../lib/canvas/picture-pieces';
import { Scene, type SceneChanges } from '../../lib/canvas/scene';

/** Type of 20 pixels then prints at 768 dots to the inch. */
const LETTERING = { size: 160, widest: 16_000 };

const scenes = new Map<string, Scene>();

const lettering: Lettering = (words, font, color, width) => {
  const place = box(-TEXT_SIZE / 4, -1.2 * TEXT_SIZE, width + TEXT_SIZE / 4, TEXT_SIZE / 2);
  const scale = Math.min(LETTERING.size / TEXT_SIZE, LETTERING.widest / widthOf(place));
  const canvas = new OffscreenCanvas(Math.ceil(widthOf(place) * scale), Math.ceil(heightOf(place) * scale));
  const context = canvas.getContext('2d', { willReadFrequently: true })!;
  Object.assign(context, { font: cssFont(font), fillStyle: color, textRendering: 'geometricPrecision' });
  context.scale(canvas.width / widthOf(place), canvas.height / heightOf(place));
  context.transform(width / context.measureText(words).width, 0, 0, 1, -place.minX, -place.minY);
  context.fillText(words, 0, 0);
  const { data } = context.getImageData(0, 0, canvas.width, canvas.height);
  return { data, width: canvas.width, height: canvas.height, box: place };
};

/** Writes one PDF file from a copy of the scenes. */
const service = {
  change(id: string, changes: SceneChanges): void {
    if (!scenes.has(id)) scenes.set(id, new Scene(id, (other) => scenes.get(other)));
    scenes.get(id)!.apply(changes);
  },
  /** With `only`, other items show only through portals and aliases. */
  async write(
    title: string,
    scene: string,
    views: readonly Omit<PageView, 'scene'>[],
    only: ReadonlySet<string> | undefined,
    fetchPicture: (picture: string) => Promise<PictureData | undefined>,
  ): Promise<WrittenPdf> {
    const files = new Map<string, Promise<PictureData | undefined>>();
    const pictureOf = (picture: string): Promise<PictureData | undefined> => {
      const file = readPieceId(picture) ? picture.replace(/\d+$/, '') : picture;
      if (!files.has(file)) files.set(file, fetchPicture(picture));
      return files.get(file)!;
    };
    const written = await toPdf(
      title,
      views.map((view) => ({ ...view, scene: scenes.get(scene)! })),
      { pictureOf, lettering, skips: only && (({ item }) => !only.has(item.id)) },
    );
    return transfer(written, [written.bytes.buffer]);
  },
};

export type PdfService = typeof service;
expose(service);
