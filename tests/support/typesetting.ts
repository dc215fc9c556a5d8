import { texToTree } from '../../src/lib/canvas/tex';
import { texToPicture } from '../../src/lib/canvas/tex-picture';
import { estimateWidth } from '../../src/lib/canvas/text-layout';

/** What the app's worker does. */
export const typeset = async (tex: string, color: string) => texToPicture(texToTree(tex), color, estimateWidth);
