import { detectPicture, PDF } from '../../canvas/picture-files';

export const PNG = 'image/png';
export const [PCX, PNM] = ['image/x-pcx', 'image/x-portable-anymap'];

const startOf = (bytes: Uint8Array, length = 16): string => String.fromCharCode(...bytes.subarray(0, length));

/** By content. A PDF file counts as a picture. */
export function pictureTypeOf(bytes: Uint8Array): string | undefined {
  const start = startOf(bytes);
  if (/^BM[^]{4}\0{4}/.test(start)) return 'image/bmp';
  if (/^RIFF[^]{4}WEBP/.test(start)) return 'image/webp';
  if (start.startsWith('ftypavif', 4)) return 'image/avif';
  if (/^P[1-6]\s+[#\d]/.test(start)) return PNM;
  if (bytes[0] === 10 && bytes[1]! <= 5 && bytes[2] === 1) return PCX;
  return detectPicture(bytes) ?? (startOf(bytes, 1024).includes('%PDF-') ? PDF : undefined);
}

export const SOUNDS = [
  { mediaType: 'audio/ogg', extension: '.ogg', start: /^OggS/ },
  { mediaType: 'audio/wav', extension: '.wav', start: /^RIFF[^]{4}WAVE/ },
  { mediaType: 'audio/flac', extension: '.flac', start: /^fLaC/ },
  { mediaType: 'audio/webm', extension: '.webm', start: /^.Eß£/ },
  { mediaType: 'audio/mp4', extension: '.m4a', start: /^[^]{4}ftyp/ },
  { mediaType: 'audio/mpeg', extension: '.mp3', start: /^(ID3|ÿ[âãòóúû])/ },
];

export const soundOf = (bytes: Uint8Array): (typeof SOUNDS)[number] | undefined =>
  SOUNDS.find(({ start }) => start.test(startOf(bytes)));
