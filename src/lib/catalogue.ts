import { boardKind } from './boards/document-kind';
import { boardPdfFormat, boardSvgFormat } from './boards/export';
import { hidKind } from './controllers/document-kind';
import { descriptorFormat } from './controllers/formats/descriptor';
import { recordingFormat } from './controllers/formats/recording';
import type { Catalogue, Taker } from './files/document';
import { tactusFormat } from './files/tactus-format';
import { mappingsKind } from './mapping/document-kind';
import { bomeFormat } from './mapping/formats/bome/format';
import { osculatorFormat } from './mapping/formats/osculator/format';
import { readableTextFormat } from './mapping/formats/readable-text';
import { notebookKind } from './notebook/document-kind';
import { notebookPdfFormat, notebookSvgFormat } from './notebook/export/formats';
import { xournalFormats } from './notebook/formats/formats';
import { pdfFormat, pdfTaker } from './notebook/pdf/format';
import { templateTaker } from './notebook/pages/template-file';
import { ankiFormats, ankiTaker } from './study/anki/formats';
import { dictionaryTaker } from './study/dictionary/formats/detect';
import { practiceKind } from './study/dictionary/records';
import { charactersKind, strokesTaker } from './study/characters/document-kind';
import { deckKind } from './study/document-kind';
import { listTaker, tabListFormat, wordListFormat } from './study/lists/format';
import { surfaceKind } from './surfaces/document-kind';
import { surfaceFormats } from './surfaces/formats/formats';

/** Every kind of document and every file format, for the app and the command alike. */
export const CATALOGUE: Catalogue = {
  kinds: [mappingsKind, hidKind, surfaceKind, boardKind, notebookKind, deckKind, practiceKind, charactersKind],
  formats: [
    tactusFormat,
    bomeFormat,
    osculatorFormat,
    readableTextFormat,
    recordingFormat,
    descriptorFormat,
    boardSvgFormat,
    boardPdfFormat,
    notebookPdfFormat,
    notebookSvgFormat,
    ...surfaceFormats,
    ...xournalFormats,
    ...ankiFormats,
    pdfFormat,
    wordListFormat,
    tabListFormat,
  ],
};

/** In the order in which they are asked. */
export const TAKERS: readonly Taker[] = [
  pdfTaker,
  templateTaker,
  ankiTaker,
  strokesTaker,
  dictionaryTaker,
  listTaker(CATALOGUE.formats),
];
