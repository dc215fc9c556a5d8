import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { renderUnicodeCompact } from 'uqr';
import { homeFolder } from '../bridge/home';
import { Pairings } from '../bridge/pairings';
import { lanAddresses, LOOPBACK, webAddress } from '../bridge/server';
import { TabletDoor } from '../bridge/tablets/door';
import type { TabletRelay } from '../bridge/tablets/relay';
import { tabletLink } from '../src/lib/protocols/tablet-wire';
import { fail, failOn, warn } from './io';
import { besideCommand, DEFAULT_PORT } from './system';

/** Beside the app's. It is fixed, because a tablet keeps its pairing for each port. */
export const TABLET_PORT = DEFAULT_PORT + 1;

/** One for each address of this computer. */
export function tabletLinks(lan: boolean, port: number, code: string): string[] {
  const addresses = lan ? lanAddresses() : [];
  return (addresses.length > 0 ? addresses : [LOOPBACK]).map((address) => tabletLink(address, port, code));
}

export interface TabletServer {
  readonly relay: TabletRelay;
  links(): string[];
  /** Prints the QR code, and what else a tablet's owner needs. */
  invite(): void;
  close(): void;
}

/** A web port with nothing on it but the tablet's page. */
export async function serveTablets(wanted: number | undefined, lan: boolean): Promise<TabletServer> {
  const door = new TabletDoor({
    appFolder: fileURLToPath(besideCommand('../dist/')),
    pairings: new Pairings(homeFolder()),
    onError: warn,
    onNewCode() {
      console.log(`A pairing was revoked. The link for tablets is now: ${links()[0]}`);
      invite();
    },
  });
  const http = createServer((request, response) => door.serve(request, response));
  http.on('upgrade', (request, socket, head) => door.upgrade(request, socket, head));
  const listen = (port: number): Promise<unknown> => once(http.listen(port, webAddress(lan)), 'listening');
  await listen(wanted ?? TABLET_PORT).catch((error: NodeJS.ErrnoException) => {
    if (error.code === 'EADDRINUSE' && wanted === undefined) return listen(0);
    door.close();
    if (error.code === 'EADDRINUSE') fail(`Port ${wanted} is in use. Choose another with --port.`);
    return failOn(`port ${wanted ?? TABLET_PORT}`, error);
  });
  const { port } = http.address() as AddressInfo;
  const links = (): string[] => tabletLinks(lan, port, door.code);

  function invite(): void {
    const [first, ...others] = links();
    if (!lan) return console.log('Only a browser on this computer can open that link. For tablets, add --lan.');
    const code = renderUnicodeCompact(first!, { border: 2 });
    // White on black, so that it scans on a light terminal as on a dark one.
    console.log(process.stdout.isTTY ? code.replace(/.+/g, '\x1b[97;40m$&\x1b[0m') : code);
    console.log(`Scan the code with a tablet, or open ${new URL(first!).host} there and type ${door.code}.`);
    for (const link of others) console.log(`On another network of this computer: ${link}`);
  }

  return {
    relay: door.relay,
    links,
    invite,
    close() {
      door.close();
      http.close().closeAllConnections();
    },
  };
}
