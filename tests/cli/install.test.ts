import { cpSync, existsSync, mkdirSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'vitest';
import { BUILD_CACHE } from '../../scripts/build-cache';
import { ROOT } from '../support/machine';
import { udpPeer } from '../support/peers';
import { freePort, type Scratch } from '../support/processes';
import { it, skipWithout } from '../support/vitest';

const INSTALL_TIMEOUT_MS = 400_000;
/** The one test file that uses the mixer's real destination. */
const MIXER_DESTINATION = 9000;

async function must(scratch: Scratch, cwd: string, program: string, ...args: string[]): Promise<string> {
  // The variables of the npm that runs these tests would point this one at the checkout.
  const env = Object.fromEntries(
    Object.entries(scratch.env).filter(
      ([name]) => !/^(npm_(config_local_prefix|package_|lifecycle_)|NODE_ENV|VITEST)/.test(name),
    ),
  );
  const { status, stdout, stderr } = await scratch.run(program, args, '', {
    cwd,
    env: {
      ...env,
      npm_config_prefer_offline: 'true',
      npm_config_audit: 'false',
      // This checkout's own build has made the same packs and components from the same sources.
      TACTUS_BUILD_CACHE: resolve(ROOT, BUILD_CACHE),
    },
  });
  expect(status, stderr).toBe(0);
  return stdout;
}

/** The working tree as a repository of its own, with nothing installed or built. */
async function freshClone(scratch: Scratch): Promise<string> {
  const clone = scratch.path('clone');
  const files = (await must(scratch, ROOT, 'git', 'ls-files', '-coz', '--exclude-standard'))
    .split('\0')
    .filter((file) => file && existsSync(join(ROOT, file)));
  for (const file of files) cpSync(join(ROOT, file), join(clone, file));
  await must(scratch, clone, 'git', 'init');
  await must(scratch, clone, 'git', 'add', '-A');
  await must(
    scratch,
    clone,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.invalid',
    '-c',
    'commit.gpgsign=false',
    'commit',
    '-m',
    'test',
  );
  return clone;
}

async function expectWorkingInstall(scratch: Scratch, command: string, packageFolder: string): Promise<void> {
  const [peer, port] = [await udpPeer(scratch, MIXER_DESTINATION), await freePort()];
  await scratch
    .start(command, ['run', join(packageFolder, 'examples/mixer.tactus'), '--osc-port', port], { cwd: scratch.folder })
    .waitFor(/Tactus is ready/);
  await peer.send(port, '/1/fader2 f 0.25');
  await expect.poll(peer.lines).toEqual(['/mix/2/gain f 0.5']);
  const [, link] = await scratch
    .start(command, ['--no-open', '--port', await freePort()], { cwd: scratch.folder })
    .waitFor(/Tactus is ready: (\S+)/);
  expect(await (await fetch(link!)).text()).toContain('<title>Tactus</title>');
}

it(
  'starts from a fresh clone, and installs from the tarball that it packs',
  { timeout: INSTALL_TIMEOUT_MS },
  async ({ scratch, skip }) => {
    skipWithout(skip, 'git', 'npm');
    const clone = await freshClone(scratch);
    expect(await must(scratch, clone, 'npm', 'start', '--', 'inspect', 'examples/mixer.tactus')).toContain(
      'mappings: 17',
    );
    await must(scratch, clone, 'npm', 'pack');
    const prefix = scratch.path('prefix');
    await must(
      scratch,
      clone,
      'npm',
      'install',
      '--global',
      '--prefix',
      prefix,
      `./${readdirSync(clone).find((name) => name.endsWith('.tgz'))}`,
    );
    await expectWorkingInstall(scratch, join(prefix, 'bin/tactus'), join(prefix, 'lib/node_modules/tactus'));
  },
);

it('installs from a git URL', { timeout: INSTALL_TIMEOUT_MS }, async ({ scratch, skip }) => {
  skipWithout(skip, 'git', 'npm');
  const [clone, project] = [await freshClone(scratch), scratch.path('project')];
  mkdirSync(project);
  await must(scratch, project, 'npm', 'install', '--prefix', project, `git+${pathToFileURL(clone)}`);
  await expectWorkingInstall(scratch, join(project, 'node_modules/.bin/tactus'), join(project, 'node_modules/tactus'));
});
