import type { DocRecord } from '../../base/records';
import { joinTexts, Problem, text } from '../../base/text';
import type { Finding } from '../../base/validate';
import type { DocumentData } from '../../files/document';
import { Findings } from '../../files/findings';
import { type Element, scanMarkup } from '../../files/markup';
import type { Source } from '../../files/source';
import { surfaceFile } from '../document-kind';
import { type Fault, faultsOf } from '../language/faults';
import { isObject, isOwned } from '../records';
import { SurfaceTree } from '../tree';
import type { SurfaceFormat } from './detect';
import { LEMUR, readLemur } from './lemur/read';
import { MAX_OBJECTS, Reading, tooMany } from './reading';
import { LAYOUT, readLayout } from './touchosc/layout';
import { NODES, readNodes } from './touchosc/nodes';
import { markupOf } from './unpack';

const MAX_FINDINGS = 1000;
const MAX_FAULTS_NAMED = 30;

const lemur = { root: 'JZML', objects: /<WINDOW\b/g, dialect: LEMUR, read: readLemur };
const READERS = {
  jzml: lemur,
  jzlib: lemur,
  touchosc: { root: 'layout', objects: /<(?:control|tabpage)\b/g, dialect: LAYOUT, read: readLayout },
  tosc: { root: 'lexml', objects: /<node\b/g, dialect: NODES, read: readNodes },
};

const cutOff = text(
  'It is cut off. What came before the end has been read.',
  'Sie ist abgeschnitten. Gelesen wurde, was vor dem Ende stand.',
);
const skipped = text(
  'Something here is damaged, and was skipped.',
  'Hier ist etwas beschädigt und wurde übersprungen.',
);
const unread = text(
  'What follows the end of the layout was skipped.',
  'Was auf das Ende des Layouts folgt, wurde übersprungen.',
);
const nothing = text(
  'It is damaged or cut off, and no object in it can be read.',
  'Sie ist beschädigt oder abgeschnitten, und kein Objekt darin lässt sich lesen.',
);
const stopped = text('This code does not run.', 'Dieser Code läuft nicht.');

/** One note for each script or expression, with all that is wrong in it. */
function noteFaults(records: readonly DocRecord[], reading: Reading): void {
  const byRecord = new Map<string, Map<string, Fault>>();
  for (const fault of faultsOf(new SurfaceTree(records))) {
    const known = byRecord.get(fault.id) ?? new Map<string, Fault>();
    if (!known.has(fault.message.en) && known.size < MAX_FAULTS_NAMED)
      byRecord.set(fault.id, known.set(fault.message.en, fault));
  }
  for (const known of byRecord.values()) {
    const faults = [...known.values()].sort((a, b) => a.line - b.line);
    const causes = faults.flatMap(({ line, message }) => [text(`Line ${line}:`, `Zeile ${line}:`), message]);
    reading.noteFor([faults[0]!.path])(joinTexts([stopped, ...causes]));
  }
}

function noteDamage(xml: string, offsets: readonly number[], findings: Findings): void {
  let [line, next] = [1, xml.indexOf('\n')];
  for (const offset of offsets) {
    for (; next >= 0 && next < offset; next = xml.indexOf('\n', next + 1)) line++;
    findings.lost(`line ${line}`, skipped);
  }
}

const isWhole = ({ end, children }: Element): boolean => end > 0 && children.every(isWhole);

export async function readSurface(format: SurfaceFormat, source: Source, report: Finding[]): Promise<DocumentData> {
  const [findings, reader] = [new Findings(report, MAX_FINDINGS), READERS[format]];
  const xml = await markupOf(source, findings);
  if ((xml.match(reader.objects)?.length ?? 0) > MAX_OBJECTS) throw tooMany();
  const { top, faults } = scanMarkup(xml, reader.dialect);
  const root = top.children.find(({ name }) => name === reader.root);
  if (!root) throw new Problem(nothing);
  if (!root.end) findings.lost('file', cutOff);
  else if (faults.length === 0 && !isWhole(root))
    findings.lost(
      'file',
      text(
        'An end tag is missing, so objects may lie in the wrong container.',
        'Ein End-Tag fehlt, daher können Objekte im falschen Container liegen.',
      ),
    );
  if (top.children.length > 1) findings.lost('file', unread);
  noteDamage(xml, faults, findings);

  const reading = new Reading(findings);
  reader.read(root, reading);
  const records = [...reading.records.values()];
  const isEmpty = !records.some((record) => isObject(record) || isOwned(record));
  if (isEmpty && report.some(({ isLoss }) => isLoss)) throw new Problem(nothing);
  noteFaults(records, reading);
  return { ...surfaceFile(reading.title, records), extra: reading.extra };
}
