import { type DBSchema, type IDBPDatabase, openDB } from 'idb';
import { explain, joinTexts, Problem, text, type Text } from '../base/text';

export const DATABASE_NAME = 'tactus';
const DATABASE_VERSION = 1;

/** What the library lists without opening a document. */
export interface Summary {
  readonly id: string;
  readonly kind: string;
  readonly title: string;
  /** Milliseconds since 1970. */
  readonly modified: number;
}

export interface Version {
  readonly id: string;
  readonly document: string;
  readonly time: number;
  /** Empty for the automatic ones. */
  readonly name: string;
}

export interface Schema extends DBSchema {
  documents: { key: string; value: Summary };
  /** When each document was deleted. Apart from `documents`, so that saving never has to read first. */
  trash: { key: string; value: number };
  updates: { key: number; value: { document: string; update: Uint8Array }; indexes: { document: string } };
  versions: { key: string; value: Version; indexes: { document: string } };
  /** In pieces, whose keys begin with the version's id. */
  versionUpdates: { key: string; value: Uint8Array[] };
  /** Keyed by document and blob id, so that a blob goes when its document does. */
  blobs: { key: [string, string]; value: Uint8Array };
  /** Settings and whatever else stays on this computer. */
  local: { key: string; value: unknown };
}

export type Database = IDBPDatabase<Schema>;

export async function openDatabase(name = DATABASE_NAME): Promise<Database> {
  try {
    const database: Database = await openDB<Schema>(name, DATABASE_VERSION, {
      upgrade(created) {
        created.createObjectStore('documents', { keyPath: 'id' });
        created.createObjectStore('updates', { autoIncrement: true }).createIndex('document', 'document');
        created.createObjectStore('versions', { keyPath: 'id' }).createIndex('document', 'document');
        for (const store of ['trash', 'versionUpdates', 'blobs', 'local'] as const) created.createObjectStore(store);
      },
      // A newer Tactus in another tab is waiting to upgrade. Later writes here fail, and say so.
      blocking: () => database.close(),
    });
    return database;
  } catch (error) {
    throw new Problem(storageFailure(error));
  }
}

export function storageFailure(error: unknown): Text {
  const name = error instanceof Error || error instanceof DOMException ? error.name : '';
  if (name === 'QuotaExceededError')
    return text('The browser’s storage is full.', 'Der Speicher des Browsers ist voll.');
  if (name === 'VersionError')
    return text(
      'A newer Tactus has used this browser’s storage. Update Tactus to open it.',
      'Ein neueres Tactus hat den Speicher dieses Browsers benutzt. Aktualisiere Tactus, um ihn zu öffnen.',
    );
  return joinTexts([
    text('The browser’s storage failed:', 'Der Speicher des Browsers meldet einen Fehler:'),
    explain(error),
  ]);
}
