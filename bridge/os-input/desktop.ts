import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

/** In pixels from the top left of the main display, y down. */
export interface Bounds {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

const QUERY_TIMEOUT_MS = 5000;

/** robotjs measures only the main display, except on X11. Each of these prints "x y width height" for every display. */
const QUERIES: Partial<Record<NodeJS.Platform, [string, string[]]>> = {
  win32: [
    'powershell.exe',
    [
      '-NoProfile',
      '-Command',
      "Add-Type -AssemblyName System.Windows.Forms; [Windows.Forms.Screen]::AllScreens | % { $b = $_.Bounds; ($b.X, $b.Y, $b.Width, $b.Height) -join ' ' }",
    ],
  ],
  darwin: [
    'osascript',
    [
      '-l',
      'JavaScript',
      '-e',
      "ObjC.import('AppKit'); const f = $.NSScreen.screens.js.map(s => s.frame); f.map(r => [r.origin.x, f[0].size.height - r.origin.y - r.size.height, r.size.width, r.size.height].join(' ')).join('\\n')",
    ],
  ],
};

export function unionOfDisplays(listing: string): Bounds | undefined {
  const displays = listing
    .trim()
    .split(/\r?\n/)
    .map((line) => line.trim().split(' ').map(Number) as [number, number, number, number]);
  if (displays.some((numbers) => numbers.length !== 4 || numbers.some(Number.isNaN))) return undefined;
  const x = Math.min(...displays.map(([left]) => left));
  const y = Math.min(...displays.map(([, top]) => top));
  return {
    x,
    y,
    width: Math.max(...displays.map(([left, , width]) => left + width)) - x,
    height: Math.max(...displays.map(([, top, , height]) => top + height)) - y,
  };
}

/** The rectangle around all displays, where the system must be asked for it and answers. */
export async function queryDesktop(): Promise<Bounds | undefined> {
  const query = QUERIES[process.platform];
  if (!query) return undefined;
  const answer = await promisify(execFile)(...query, { timeout: QUERY_TIMEOUT_MS, windowsHide: true }).catch(
    () => undefined,
  );
  return answer && unionOfDisplays(answer.stdout);
}
