import { type Remote, wrap } from 'comlink';
import { Problem, text } from '../../base/text';
import type { TexPicture } from '../tex-picture';
import type { Typesetter } from './tex.worker';

const unavailable = text('The typesetter could not be loaded.', 'Der Formelsatz ließ sich nicht laden.');

let running: { readonly typesetter: Remote<Typesetter>; readonly failed: Promise<never> } | undefined;

function start(): NonNullable<typeof running> {
  const worker = new Worker(new URL('./tex.worker.ts', import.meta.url), { type: 'module', name: 'tex' });
  const failed = new Promise<never>((_, reject) => {
    worker.onerror = () => {
      running = undefined;
      worker.terminate();
      reject(new Problem(unavailable));
    };
  });
  return { typesetter: wrap<Typesetter>(worker), failed };
}

/** `texToSvg` in a worker, which loads with the first formula. */
export async function typeset(tex: string, isDisplay = false): Promise<string> {
  const { typesetter, failed } = (running ??= start());
  const svg = await Promise.race([typesetter.typeset(tex, isDisplay), failed]);
  if (typeof svg !== 'string') throw new Problem(svg.problem);
  return svg;
}

/** `texToPicture` in the same worker. */
export async function typesetPicture(tex: string, color: string): Promise<TexPicture> {
  const { typesetter, failed } = (running ??= start());
  const picture = await Promise.race([typesetter.draw(tex, color), failed]);
  if ('problem' in picture) throw new Problem(picture.problem);
  return picture;
}
