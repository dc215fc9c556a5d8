/** The unit of every document: immutable JSON with an id that is unique in its document. */
export interface DocRecord {
  readonly id: string;
  readonly type: string;
  readonly [field: string]: unknown;
}

export interface Changes {
  readonly put: readonly DocRecord[];
  readonly removed: readonly string[];
}

/** Uses `getRandomValues` because `randomUUID` is missing on plain-HTTP origins. */
export function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(12)), (byte) => (byte % 36).toString(36)).join('');
}

export function compareStrings(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

/** Ties go by id, so two tabs that insert at one place agree on the result. */
export function byOrder(a: { order: number; id: string }, b: { order: number; id: string }): number {
  return a.order - b.order || compareStrings(a.id, b.id);
}

export function nextOrder(records: readonly { order: number }[]): number {
  return records.reduce((last, record) => Math.max(last, Math.floor(record.order)), 0) + 1;
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function sameJson(a: unknown, b: unknown): boolean {
  return a === b || JSON.stringify(a) === JSON.stringify(b);
}
