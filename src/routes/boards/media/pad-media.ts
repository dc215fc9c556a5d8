import type { Media } from '../../../lib/boards/pad/media';
import { setFontFace } from '../../../lib/canvas/browser/font-faces';
import { rasteriser } from '../../../lib/canvas/browser/rasteriser';
import type { Shell } from '../../../lib/shell';
import { grabShared, grabView } from './grabbing';
import { readPicture } from '../../media/pictures';
import { decodeSound, play } from './sound';

export const mediaFor = ({ engine }: Shell): Media => ({
  get pictures() {
    return rasteriser().pictures;
  },
  readPicture: (bytes, type) => readPicture(new Blob([bytes as BlobPart], { type })),
  grabView,
  grabShared,
  async setFont(typeface, bytes) {
    await setFontFace(typeface, bytes);
    await rasteriser().setFont(typeface, bytes);
  },
  setGlyphs: (scene, settings) => rasteriser().setGlyphs(scene, settings),
  decodeSound,
  play,
  askBridge: (question) => engine.control.askBridge(question),
});
