import { createHash, randomBytes } from 'node:crypto';
import { mkdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isObject } from '../src/lib/base/records';
import { explain, Problem, verbatim } from '../src/lib/base/text';
import type { Pairing } from '../src/lib/protocols/bridge-wire';
import { writeWhole } from './write-whole';

export const PAIRINGS_POLL_MS = 500;

const OWNER_ONLY = 0o600;
const MAX_NAME_LENGTH = 80;

type Role = 'app' | 'tablet';

interface Stored extends Pairing {
  /** Only the hash is kept, so that reading the file gives no access. */
  readonly tokenHash: string;
}

export const newSecret = (): string => randomBytes(18).toString('base64url');
export const hashSecret = (secret: string): string => createHash('sha256').update(secret).digest('hex');

const withoutHash = ({ tokenHash: _hash, ...pairing }: Stored): Pairing => pairing;

/** The browsers that may use the bridge. Read anew each time, since `tactus pairings` changes the file too. */
export class Pairings {
  readonly file: string;

  constructor(home: string) {
    this.file = join(home, 'pairings.json');
  }

  list(): Pairing[] {
    return this.#read().map(withoutHash);
  }

  find(token: string, origin: string, role: Role = 'app'): Pairing | undefined {
    const hash = hashSecret(token);
    const found = this.#read().find((stored) => stored.tokenHash === hash && stored.origin === origin);
    return found && (found.tablet ? 'tablet' : 'app') === role ? withoutHash(found) : undefined;
  }

  add(name: string, origin: string, role: Role = 'app'): { pairing: Pairing; token: string } {
    const token = newSecret();
    const all = this.#read();
    const plain = name.replace(/\p{C}/gu, '').slice(0, MAX_NAME_LENGTH);
    // Tablets show their names, so that two of one make can be told apart.
    let number = 1;
    while (all.some((other) => other.name === `${plain} ${number}`)) number++;
    const pairing = {
      id: randomBytes(4).toString('hex'),
      name: role === 'tablet' ? `${plain} ${number}` : plain,
      origin,
      created: new Date().toISOString(),
      ...(role === 'tablet' && { tablet: { mayEdit: false } }),
    };
    this.#write([...all, { ...pairing, tokenHash: hashSecret(token) }]);
    return { pairing, token };
  }

  letEdit(id: string, mayEdit: boolean): void {
    this.#write(this.#read().map((each) => (each.id === id && each.tablet ? { ...each, tablet: { mayEdit } } : each)));
  }

  /** Says whether there was such a pairing. */
  revoke(id: string): boolean {
    const all = this.#read();
    const rest = all.filter((stored) => stored.id !== id);
    if (rest.length < all.length) this.#write(rest);
    return rest.length < all.length;
  }

  #read(): Stored[] {
    try {
      const { pairings } = JSON.parse(readFileSync(this.file, 'utf8')) as { pairings: unknown };
      if (Array.isArray(pairings) && pairings.every(isObject)) return pairings as unknown as Stored[];
      throw new Error('it has no list of pairings');
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ENOENT') return [];
      throw new Problem(
        verbatim(`${this.file} cannot be read (${explain(error).en}). Delete it, and pair your browsers again.`),
      );
    }
  }

  #write(pairings: readonly Stored[]): void {
    mkdirSync(dirname(this.file), { recursive: true, mode: 0o700 });
    writeWhole(this.file, `${JSON.stringify({ formatVersion: 1, pairings }, undefined, 2)}\n`, OWNER_ONLY);
  }
}
