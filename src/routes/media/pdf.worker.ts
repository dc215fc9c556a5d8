import { expose, transfer } from 'comlink';
import { lettering } from '../../lib/canvas/browser/lettering';
import type { PictureData } from '../../lib/canvas/pdf/pictures';
import { type PageView, toPdf, type WrittenPdf } from '../../lib/canvas/pdf/writer';
import { readPieceId } from '../../lib/canvas/picture-pieces';
import { Scene, type SceneChanges } from '../../lib/canvas/scene';

const scenes = new Map<string, Scene>();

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
