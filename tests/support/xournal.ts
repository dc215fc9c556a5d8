import { gunzipSync } from 'node:zlib';
import { createRecord } from '../../src/lib/base/record-kinds';
import type { DocRecord } from '../../src/lib/base/records';
import { pictureRecord } from '../../src/lib/canvas/picture-record';
import { CATALOGUE } from '../../src/lib/catalogue';
import { blobId } from '../../src/lib/files/blob-id';
import type { DocumentFile, Writing } from '../../src/lib/files/document';
import { exportFile, importFile } from '../../src/lib/files/door';
import { sourceOfBytes } from '../../src/lib/files/source';
import { Contents } from '../../src/lib/notebook/contents';
import { notebookFile } from '../../src/lib/notebook/document-kind';
import { oldPictureAsPng } from '../../src/lib/notebook/formats/old-pictures';
import {
  formulaRecord,
  imageRecord,
  layerRecord,
  notebookRecord,
  recordingRecord,
  textRecord,
} from '../../src/lib/notebook/records';
import { page, stroke } from './notebooks';
import { wedgePdf } from './pictures';

/** One green pixel. */
export const DOT_PNG = oldPictureAsPng(new TextEncoder().encode('P3 1 1 255 0 200 0'), 'image/x-portable-anymap');
export const SOUND = new TextEncoder().encode('OggS and no more');

export type Folder = Map<string, Uint8Array>;

export const PLAIN = '<background type="solid" color="white" style="plain"/>';

export const pageXml = (objects = '', background = PLAIN) =>
  `<page width="200" height="100">${background}<layer>${objects}</layer></page>`;

export const notebookXml = (pages: string, root = 'creator="test" fileversion="4"') =>
  `<?xml version="1.0" standalone="no"?>\n<xournal ${root}>\n<title>Xournal document</title>\n${pages}\n</xournal>\n`;

/** Through the door, with `folder` as the files beside it. */
export async function readXournal(content: string | Uint8Array, name = 'file.xopp', folder: Folder = new Map()) {
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
  const beside = async (path: string) => (folder.has(path) ? sourceOfBytes(path, folder.get(path)!) : undefined);
  const opened = await importFile(CATALOGUE, { ...sourceOfBytes(name, bytes), beside });
  const contents = new Contents(opened.file.records);
  return {
    ...opened,
    contents,
    pages: contents.pages.value,
    objects: contents.pages.value.flatMap(({ id }) => contents.objectsOn(id)) as DocRecord[],
    said: opened.report.map(({ where, message }) => `${where}: ${message.en}`),
    lost: opened.report.filter(({ isLoss }) => isLoss).map(({ where, message }) => `${where}: ${message.en}`),
  };
}

/** With a `folder`, side files go there. */
export async function writeXournal(file: DocumentFile, name = 'file.xopp', folder?: Folder, more?: Partial<Writing>) {
  const warnings: string[] = [];
  const place = folder && {
    addFile: (side: string, bytes: Uint8Array) => void folder.set(side, bytes),
    folder: { read: async (path: string) => folder.get(path) },
  };
  const bytes = await exportFile(CATALOGUE, name, file, ({ en }) => warnings.push(en), 'en', '', { ...place, ...more });
  return { bytes, warnings, xml: bytes[0] === 0x1f ? gunzipSync(bytes).toString() : '' };
}

/** Some of everything, also of what Xournal has no form for. */
export async function richNotebook(): Promise<DocumentFile> {
  const pdfBytes = await wedgePdf(2);
  const blobs = new Map([DOT_PNG, pdfBytes, SOUND].map((bytes) => [blobId(bytes), bytes]));
  const [png, pdf, sound] = [...blobs.keys()] as [string, string, string];
  const [size, layer, turned] = [{ width: 300, height: 150 }, 'A 1', [0.6, 0.8, -0.8, 0.6, 200, 20]];
  const box = { layer, width: 40, height: 20 };
  const records = [
    createRecord(notebookRecord, 'notebook', { pdf, isPdfAttached: true, extent: 'roll' }),
    createRecord(pictureRecord, png, { blob: png }),
    createRecord(pictureRecord, pdf, { blob: pdf, mediaType: 'application/pdf' }),
    createRecord(recordingRecord, 'talk', { name: 'talk.ogg', blob: sound }),
    createRecord(recordingRecord, 'lost', { name: 'lost.ogg' }),
    createRecord(recordingRecord, 'unused', { name: 'unused.ogg' }),
    ...page('A', { ...size, order: 1, ruling: 'staves', config: 'lw=2', color: '#ffff80', backgroundName: 'Music' }),
    ...page('B', { ...size, order: 2, background: 'picture', picture: png }),
    ...page('C', { ...size, order: 3, background: 'picture', picture: png }),
    ...page('D', { width: 75, height: 150, order: 4, background: 'pdf', pdfPage: 2, turns: 1 }),
    createRecord(layerRecord, 'top', { page: 'A', order: 2, name: 'Notes & "more"' }),
    stroke('pen', [10, 10, 50, 20, 90, 10], {
      order: 1,
      widths: [1, 3],
      times: [120, 8, 9],
      recording: 'talk',
      recordedAt: 12,
    }),
    stroke('marker', [10, 40, 90, 40], {
      order: 2,
      tool: 'highlighter',
      color: '#ffff00',
      cap: 'butt',
      fill: 9,
      recording: 'lost',
    }),
    stroke('dashed', [10, 60, 90, 60], { layer: 'top', dash: [2, 1.5], color: '#11223380' }),
    stroke('turned', [5, 10, 60, 10], { layer: 'D 1', dash: [6, 3] }),
    createRecord(textRecord, 'text', { layer, order: 3, text: 'Grüße', matrix: turned }),
    createRecord(textRecord, 'link', {
      layer,
      order: 4,
      text: 'Docs',
      url: 'https://example.org/',
      wrap: 80,
      align: 'right',
    }),
    createRecord(imageRecord, 'image', { ...box, order: 5, picture: png, matrix: [1, 0, 0, 1, 10, 100] }),
    createRecord(imageRecord, 'tilted', { ...box, order: 6, picture: png, matrix: turned.with(5, 80) }),
    createRecord(formulaRecord, 'tex', {
      ...box,
      order: 7,
      picture: `${pdf}#1`,
      source: 'x^2',
      matrix: [1, 0, 0, 1, 60, 100],
    }),
    createRecord(formulaRecord, 'leaning', {
      ...box,
      order: 8,
      picture: `${pdf}#1`,
      source: 'y',
      matrix: turned.with(4, 260),
    }),
  ];
  return notebookFile('Everything', records, blobs);
}
