import { createRecord } from '../../base/record-kinds';
import { blankRecords } from '../document-kind';
import { SURFACE_ID, type SurfaceRecord, surfaceRecord } from '../records';
import { fitted, type Reading } from './reading';

export const surfaceOfSize = (width: number, height: number): SurfaceRecord =>
  createRecord(surfaceRecord, SURFACE_ID, {
    width: fitted(surfaceRecord.fields.width, width),
    height: fitted(surfaceRecord.fields.height, height),
  });

/** Whatever a new surface has and this one still lacks. */
export function addBlankRecords(reading: Reading): void {
  for (const record of blankRecords()) if (!reading.records.has(record.id)) reading.add(record);
}
