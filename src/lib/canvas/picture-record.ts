import { field, type Kind } from '../base/fields';
import type { RecordOf } from '../base/record-kinds';
import { text } from '../base/text';

/** An SVG file may state any size. */
const MAX_SIDE = 1e30;

/** Keeps a picture's blob with its document. Its id is the blob's, or for SVG and each page of a PDF file, a `scalableId`. */
export const pictureRecord = {
  kind: 'picture',
  label: text('Picture', 'Bild'),
  help: text('Image data, which any number of items can show.', 'Bilddaten, die beliebig viele Objekte zeigen können.'),
  fields: {
    blob: field.string(text('Data', 'Daten'), ''),
    mediaType: field.string(text('Media type', 'Medientyp'), 'image/png'),
    name: field.string(text('Its file or address', 'Seine Datei oder Adresse'), ''),
    width: field.number(text('Width in pixels', 'Breite in Pixeln'), 0, { min: 0, max: MAX_SIDE }),
    height: field.number(text('Height in pixels', 'Höhe in Pixeln'), 0, { min: 0, max: MAX_SIDE }),
    isFreed: field.flag(
      text('Kept only for the items that show it', 'Bleibt nur für die Objekte, die es zeigen'),
      false,
    ),
  },
} as const satisfies Kind;

export type PictureRecord = RecordOf<typeof pictureRecord>;
