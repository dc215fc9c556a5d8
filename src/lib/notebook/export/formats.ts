import { text } from '../../base/text';
import type { Format } from '../../files/document';
import { notebookKind } from '../document-kind';

const common = { kinds: [notebookKind.kind], holdsBlobs: true };

export const notebookPdfFormat: Format = {
  ...common,
  name: 'pdf',
  extension: '.pdf',
  label: text('PDF', 'PDF'),
  async render(file, warn, writing) {
    const [{ jobOf }, { pdfOf }] = await Promise.all([import('./of-file'), import('./pdf')]);
    return pdfOf(jobOf(file, warn, writing));
  },
};

export const notebookSvgFormat: Format = {
  ...common,
  name: 'svg',
  extension: '.svg',
  isPerPage: true,
  async render(file, warn, writing) {
    const { jobOf, svgFilesOf } = await import('./of-file');
    const name = writing.name.replace(/^.*[\\/]/, '');
    for (const { suffix, bytes } of await svgFilesOf(jobOf(file, warn, writing)))
      writing.addFile(name.replace(/\.svg$/i, `${suffix}$&`), bytes);
    return new Uint8Array();
  },
};
