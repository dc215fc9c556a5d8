import { finishInSlices } from '../../lib/base/slices';
import { rasteriser } from '../../lib/canvas/browser/rasteriser';
import type { Excerpt } from '../../lib/canvas/excerpt';
import { PDF, SVG, TIFF } from '../../lib/canvas/picture-files';
import { toSvg } from '../../lib/canvas/svg';
import type { Shell } from '../../lib/shell';
import { pictureAs, pngOf } from './picture-as';
import { dataUrlOf, pictureIn } from './pictures';

const PNG_RATIO = 2;
/** The longer side, in pixels, of an SVG picture in a PDF file, and of a PDF page in an SVG file. */
const FOREIGN_SIDE = 3000;

/** A portal may show a picture of another board. */
export async function pictureFor(
  { library }: Shell,
  id: string,
  isTaken: (type: string) => boolean,
): Promise<Blob | undefined> {
  const stored = library.opened.value.find((each) => pictureIn(each, id));
  return stored && pictureAs(stored, id, isTaken, FOREIGN_SIDE);
}

export async function asSvg(shell: Shell, { viewpoint, only }: Excerpt): Promise<Blob> {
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

export async function asPng({ viewpoint, only }: Excerpt): Promise<Blob> {
  const without = only ? [...viewpoint.scene.nodes.keys()].filter((id) => !only.has(id)) : [];
  return pngOf(await rasteriser().snapshot(viewpoint, { ratio: PNG_RATIO, without }));
}
