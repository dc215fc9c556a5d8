import { box, heightOf, widthOf } from '../geometry';
import { TEXT_SIZE } from '../paint';
import type { Lettering } from '../pdf/surface';
import { cssFont } from './canvas-surface';

/** Type of 20 pixels then prints at 768 dots to the inch. */
const LETTERING = { size: 160, widest: 16_000 };

export const lettering: Lettering = (words, font, color, width) => {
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
