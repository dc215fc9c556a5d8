const CHUNK_BYTES = 3 << 12;

/** Undefined if it is damaged. */
export function fromBase64(words: string): Uint8Array | undefined {
  try {
    const binary = atob(words);
    const bytes = new Uint8Array(binary.length);
    for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
    return bytes;
  } catch {
    return undefined;
  }
}

export function toBase64(bytes: Uint8Array): string {
  let words = '';
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES)
    words += btoa(Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, at + CHUNK_BYTES)) as string);
  return words;
}
