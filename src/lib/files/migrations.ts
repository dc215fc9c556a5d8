import { Problem, text } from '../base/text';
import type { DocumentData } from './document';

/** Takes a document of any kind from one format version to the next. */
export type Migration = (document: DocumentData) => DocumentData;

/** The first leads from version 1 to 2. Files, stored documents and earlier versions all pass through these. */
export const MIGRATIONS: readonly Migration[] = [];

export const FORMAT_VERSION = MIGRATIONS.length + 1;

export function checkNotNewer(version: number, newest = FORMAT_VERSION): void {
  if (version <= newest) return;
  throw new Problem(
    text(
      `It was saved by a newer Tactus (format version ${version}; this one reads up to ${newest}). Update Tactus to open it.`,
      `Sie wurde von einem neueren Tactus gespeichert (Formatversion ${version}; dieses liest bis ${newest}). Aktualisiere Tactus, um sie zu öffnen.`,
    ),
  );
}

export function migrate(document: DocumentData, migrations = MIGRATIONS): DocumentData {
  checkNotNewer(document.formatVersion, migrations.length + 1);
  return migrations
    .slice(document.formatVersion - 1)
    .reduce((older, step) => ({ ...step(older), formatVersion: older.formatVersion + 1 }), document);
}
