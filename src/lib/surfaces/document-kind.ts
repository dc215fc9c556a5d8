import { type Kind, registry } from '../base/fields';
import { createRecord } from '../base/record-kinds';
import type { DocRecord } from '../base/records';
import { text } from '../base/text';
import { destinationRecord } from '../engine/network/destination';
import { PROJECT_ID, projectRecord } from '../engine/records';
import type { DocumentFile, DocumentKind } from '../files/document';
import { FORMAT_VERSION } from '../files/migrations';
import { functionRecord, scriptRecord } from './language/records';
import {
  isObject,
  midiTargetId,
  midiTargetRecord,
  objectRecord,
  SURFACE_ID,
  surfaceRecord,
  variableRecord,
} from './records';
import { snapshotRecord } from './snapshots/record';
import { kindOf } from './widgets';
import { placeholderWidget } from './widgets/placeholder';
import { customMidiRecord } from './wiring/custom-midi-record';
import { keysTargetRecord, oscTargetId } from './wiring/targets';

/** The id of the page that a module gets when it is opened by itself. It is none of the module's objects. */
export const MODULE_PAGE = 'module page';

export const surfaceKind: DocumentKind = {
  kind: 'surface',
  label: text('Surface', 'Oberfläche'),
  records: registry<Kind>([
    surfaceRecord,
    objectRecord,
    variableRecord,
    functionRecord,
    scriptRecord,
    customMidiRecord,
    snapshotRecord,
    midiTargetRecord,
    keysTargetRecord,
    destinationRecord,
    projectRecord,
  ]),
  // The tree copes with missing parents and cycles by itself, as it must after a merge.
  repair: (records) => [...records],
  count(records) {
    const objects = records.filter(isObject).filter(({ id }) => id !== MODULE_PAGE);
    return {
      objects: objects.length,
      placeholders: objects.filter(({ widget }) => kindOf(widget) === placeholderWidget).length,
    };
  },
};

/** What every surface starts with: the built-in synthesiser, and OSC to this computer. */
export const blankRecords = (): DocRecord[] => [
  createRecord(surfaceRecord, SURFACE_ID),
  createRecord(projectRecord, PROJECT_ID, { addRows: false, backMap: false }),
  createRecord(midiTargetRecord, midiTargetId(0), { input: 'controller', output: 'synth' }),
  createRecord(destinationRecord, oscTargetId(0)),
];

export function surfaceFile(title: string, records: readonly DocRecord[]): DocumentFile {
  return { formatVersion: FORMAT_VERSION, kind: surfaceKind.kind, title, records, extra: {}, blobs: new Map() };
}
