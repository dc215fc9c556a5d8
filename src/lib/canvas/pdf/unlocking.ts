import { ParseSpeeds, PDFDocument } from '@cantoo/pdf-lib';
import { Problem } from '../../base/text';
import { pdfFaults } from './faults';

/** A copy that needs no password, and so can be shown and exported without one having to be kept. */
export async function unlockPdf(bytes: Uint8Array, password: string): Promise<Uint8Array> {
  try {
    const pdf = await PDFDocument.load(bytes, { password, updateMetadata: false, parseSpeed: ParseSpeeds.Fastest });
    return await pdf.save({ addDefaultPage: false, updateFieldAppearances: false, objectsPerTick: Infinity });
  } catch (error) {
    throw new Problem(/password/i.test(String(error)) ? pdfFaults.locked : pdfFaults.damaged);
  }
}
