import { parseLaunch } from '../src/lib/commands/launch';
import { RISK_CATEGORIES } from '../src/lib/engine/risk';
import { launchParameters, setupOptions } from './launch-options';
import { Runner } from './runner';
import { type Call, type Option, type Subcommand, UsageError } from './subcommand';
import { lanOption, MAX_PORT, openSystem, oscPortOption, stopOnSignal } from './system';
import { serveTablets, TABLET_PORT } from './tablets';

const KEEP_ALIVE_MS = 1 << 30;

export const allowOption: Option = {
  value: RISK_CATEGORIES.join(','),
  help: 'Actions of these kinds may run. All others stay off.',
};

export function allowedCategories(call: Call): string[] {
  const given = call
    .all('allow')
    .flatMap((list) => list.split(','))
    .map((word) => word.trim().toLowerCase())
    .filter(Boolean);
  const unknown = given.find((word) => !(RISK_CATEGORIES as readonly string[]).includes(word));
  if (unknown) throw new UsageError(`--allow takes ${RISK_CATEGORIES.join(', ')}, not "${unknown}".`);
  return given;
}

function parseBinding(given: string): [string, string] {
  const [, alias, device] = /^([^=]+)=(.+)$/.exec(given) ?? [];
  if (!alias || !device) throw new UsageError(`--bind takes ALIAS=DEVICE, not "${given}".`);
  return [alias, device];
}

export const run: Subcommand = {
  name: 'run',
  summary: 'Runs a document with no browser, until it is interrupted.',
  operands: ['FILE'],
  options: {
    'osc-port': oscPortOption,
    port: { value: 'N', help: `The web port on which tablets get a surface (${TABLET_PORT}). Mappings serve no page.` },
    lan: lanOption,
    allow: allowOption,
    bind: { value: 'ALIAS=DEVICE', repeats: true, help: 'Point a MIDI alias at the device whose name holds DEVICE.' },
    ...setupOptions,
  },

  async run(call) {
    const launch = { ...parseLaunch(launchParameters(call)), project: call.operands[0]! };
    const given = {
      oscPort: call.integer('osc-port', 1, MAX_PORT),
      allowed: allowedCategories(call),
      bind: new Map(call.all('bind').map(parseBinding)),
    };
    const port = call.integer('port', 0, MAX_PORT);
    const runner = await Runner.launch(await openSystem(call.has('lan')), given, launch);
    const tablets = runner.hasScreens
      ? await serveTablets(port, call.has('lan')).catch((error: unknown) => {
          runner.stop();
          throw error;
        })
      : undefined;
    if (tablets) runner.shareThrough(tablets.relay);
    // A document with only MIDI, whose device is not plugged in yet, has nothing open that would keep Node running.
    const keepAlive = setInterval(() => undefined, KEEP_ALIVE_MS);
    stopOnSignal(() => {
      clearInterval(keepAlive);
      tablets?.close();
      runner.stop();
    });
    console.log(`Tactus is ready: running ${runner.summary}${tablets ? `, tablets at ${tablets.links()[0]}` : ''}`);
    tablets?.invite();
  },
};
