import { expose } from 'comlink';
import { explain, type Text } from '../../base/text';
import { texToSvg, texToTree } from '../tex';
import type { TexPicture } from '../tex-picture';
import { measureText } from './measure';

function typeset(tex: string, isDisplay: boolean): string | { problem: Text } {
  try {
    return texToSvg(tex, isDisplay);
  } catch (error) {
    return { problem: explain(error) };
  }
}

/** What writes PDF loads only for those who need it. */
async function draw(tex: string, color: string): Promise<TexPicture | { problem: Text }> {
  try {
    const [{ texToPicture }, { lettering }] = await Promise.all([import('../tex-picture'), import('./lettering')]);
    return await texToPicture(texToTree(tex), color, measureText, lettering);
  } catch (error) {
    return { problem: explain(error) };
  }
}

const typesetter = { typeset, draw };
export type Typesetter = typeof typesetter;
expose(typesetter);
