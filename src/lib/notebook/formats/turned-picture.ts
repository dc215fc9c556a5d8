import { PDFDocument } from '@cantoo/pdf-lib';
import { finishNow } from '../../base/slices';
import { type Box, boxOfSize, centreOf, heightOf, type Matrix, widthOf } from '../../canvas/geometry';
import { paint } from '../../canvas/paint';
import type { PictureData } from '../../canvas/pdf/pictures';
import { PdfWriter } from '../../canvas/pdf/writer';
import { Scene } from '../../canvas/scene';
import type { Formula, ImageObject } from '../records';

/** A PDF file of one page, which fills `bounds` and shows the object as it is turned. Undefined if it cannot be drawn. */
export async function turnedPicture(
  object: ImageObject | Formula,
  bounds: Box,
  data: PictureData,
): Promise<Uint8Array | undefined> {
  const { id, picture, matrix } = object;
  const [scene, size] = [new Scene(id), { width: widthOf(bounds), height: heightOf(bounds) }];
  const display = [{ op: 'image', picture, box: boxOfSize(object) }] as const;
  scene.apply({ layers: ['ink'], put: [{ id, layer: 'ink', order: 0, matrix: matrix as Matrix, display }] });
  const camera = { ...centreOf(bounds), zoom: 1, angle: 0 };
  const writer = new PdfWriter(await PDFDocument.create({ updateMetadata: false }), { pictureOf: async () => data });
  const page = writer.pdf.addPage([size.width, size.height]);
  writer.drawOn(page, size, (surface) => finishNow(paint({ scene, size, camera }, surface, {})));
  const { bytes, warnings } = await writer.save();
  return warnings.length === 0 ? bytes : undefined;
}
