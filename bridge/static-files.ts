import { readFile } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { extname, join, sep } from 'node:path';
import type { Duplex } from 'node:stream';

/** Also written into the built page, for static hosts. A pasted pairing link may name a bridge on any local port. */
export const CONTENT_SECURITY_POLICY = [
  "default-src 'self'",
  // For the sandbox that runs scripts. It allows WebAssembly, and still no text as code.
  "script-src 'self' 'wasm-unsafe-eval'",
  "connect-src 'self' ws://127.0.0.1:* ws://localhost:*",
  "img-src 'self' data: blob:",
  // For the sounds and videos of flashcards, which come out of the library.
  "media-src 'self' blob:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

const HEADERS = {
  'Content-Security-Policy': `${CONTENT_SECURITY_POLICY}; frame-ancestors 'none'`,
  'Referrer-Policy': 'no-referrer',
  'X-Content-Type-Options': 'nosniff',
};

/** These isolate the app, which gives it a finer clock. On a tablet's plain-HTTP origin they would only log errors. */
const ISOLATION = { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' };

const TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.webmanifest': 'application/manifest+json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.wasm': 'application/wasm',
};

export function refuse(response: ServerResponse, status: number, message: string): void {
  response.writeHead(status, { ...HEADERS, 'Content-Type': 'text/plain; charset=utf-8' }).end(`${message}\n`);
}

export function refuseUpgrade(socket: Duplex): void {
  socket.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\nContent-Length: 0\r\n\r\n', () => socket.destroy());
}

/** `tabletPath` is served in place of the request's own. */
export async function serveFile(
  root: string,
  request: IncomingMessage,
  response: ServerResponse,
  tabletPath?: string,
): Promise<void> {
  if (request.method !== 'GET' && request.method !== 'HEAD')
    return refuse(response, 405, 'Only GET and HEAD are served.');
  try {
    const path = tabletPath ?? decodeURIComponent(request.url!.split('?')[0]!);
    const file = join(root, path === '/' ? 'index.html' : path);
    if (!file.startsWith(join(root, sep))) return refuse(response, 404, 'Not found.');
    const content = await readFile(file);
    // The names in assets/ hold a hash of their content.
    const caching = path.startsWith('/assets/') ? 'max-age=31536000, immutable' : 'no-cache';
    response
      .writeHead(200, {
        ...HEADERS,
        ...(tabletPath === undefined && ISOLATION),
        'Content-Type': TYPES[extname(file)] ?? 'application/octet-stream',
        'Content-Length': content.length,
        'Cache-Control': caching,
      })
      .end(content);
  } catch {
    refuse(response, 404, 'Not found.');
  }
}
