import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { BLOB_PREFIX } from './document';

/** Not `crypto.subtle`, which plain-HTTP origins lack. */
export function blobId(bytes: Uint8Array): string {
  return BLOB_PREFIX + bytesToHex(sha256(bytes));
}
