import { spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { homeFolder } from '../bridge/home';
import { Pairings } from '../bridge/pairings';
import { Bridge, lanAddresses } from '../bridge/server';
import { fail, failOn, warn } from './io';
import { type Subcommand, UsageError } from './subcommand';
import { besideCommand, DEFAULT_PORT, lanOption, MAX_PORT, openSystem, oscPortOption, stopOnSignal } from './system';

const OPENERS: Partial<Record<NodeJS.Platform, string[]>> = {
  darwin: ['open'],
  win32: ['rundll32', 'url.dll,FileProtocolHandler'],
};

function openBrowser(link: string): void {
  const [program, ...args] = OPENERS[process.platform] ?? ['xdg-open'];
  const giveUp = (): void => warn('No browser could be opened. Open the link above yourself.');
  spawn(program!, [...args, link], { stdio: 'ignore', detached: true })
    .on('error', giveUp)
    .on('exit', (status) => status && giveUp())
    .unref();
}

function parseOrigin(given: string): string {
  const origin = URL.canParse(given) ? new URL(given).origin : '';
  if (!/^https?:/.test(origin))
    throw new UsageError(`--origin takes an address such as https://example.org, not "${given}".`);
  return origin;
}

export const serve: Subcommand = {
  name: '',
  summary: 'Serves the app and the bridge, and opens the browser.',
  operands: [],
  options: {
    port: { value: 'N', help: `The web port (${DEFAULT_PORT}). The browser keeps a separate library for each port.` },
    'osc-port': oscPortOption,
    lan: lanOption,
    'no-open': { help: 'Do not open the browser.' },
    origin: { value: 'URL', repeats: true, help: 'Let a copy of the app on this static host pair with the bridge.' },
  },

  async run(call) {
    const port = call.integer('port', 0, MAX_PORT) ?? DEFAULT_PORT;
    const bridge = new Bridge({
      port,
      oscPort: call.integer('osc-port', 1, MAX_PORT),
      origins: call.all('origin').map(parseOrigin),
      appFolder: fileURLToPath(besideCommand('../dist/')),
      pairings: new Pairings(homeFolder()),
      system: await openSystem(call.has('lan')),
      onNewLink: (link) => console.log(`A pairing was revoked. The link is now: ${link}`),
      onError: warn,
    });
    await bridge.listen().catch((error: NodeJS.ErrnoException) => {
      if (error.code === 'EADDRINUSE')
        fail(
          `Port ${port} is in use, perhaps by a Tactus that is already running. Stop that, or choose another with --port.`,
        );
      failOn(`port ${port}`, error);
    });
    stopOnSignal(() => bridge.close());
    console.log(`Tactus is ready: ${bridge.link}`);
    if (call.has('lan'))
      console.log(
        `Other hosts can send OSC to ${lanAddresses().join(' or ') || 'this computer once it has a network address'}.`,
      );
    if (!call.has('no-open')) openBrowser(bridge.link);
  },
};
