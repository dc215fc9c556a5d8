import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { get, type IncomingMessage } from 'node:http';
import { expect, vi } from 'vitest';
import { WebSocket } from 'ws';
import { Pairings } from '../../bridge/pairings';
import { Bridge } from '../../bridge/server';
import { Runner } from '../../cli/runner';
import { createRecord } from '../../src/lib/base/record-kinds';
import { verbatim } from '../../src/lib/base/text';
import { destinationRecord } from '../../src/lib/engine/network/destination';
import { CLOSE_NOT_PAIRED, CLOSE_WRONG_VERSION, WIRE_VERSION } from '../../src/lib/protocols/bridge-wire';
import {
  BEAT_MS,
  CLOSE_GUESSING,
  CLOSE_TOO_MUCH,
  MAX_MISSED_BEATS,
  TABLET_VERSION,
} from '../../src/lib/protocols/tablet-wire';
import { surfacePerformer } from '../../src/lib/surfaces/live/performer';
import { TabletLink } from '../../src/lib/surfaces/tablets/link';
import { oscTargetId } from '../../src/lib/surfaces/wiring/osc';
import { udpPeer } from '../support/peers';
import { freePort, type Scratch, until } from '../support/processes';
import { canMakeNamespace } from '../support/stage';
import { page, surfaceRecords, variable, widget, wire } from '../support/surfaces';
import { wifi } from '../support/tablets';
import { it, skipWithout } from '../support/vitest';

const FORBIDDEN = 'Unexpected server response: 403';
const system = { lan: false, helperFile: new URL('file:///none'), midi: verbatim('No MIDI.') };
const ignore = () => undefined;

const records = (peerPort: number) =>
  surfaceRecords(
    createRecord(destinationRecord, oscTargetId(0), { port: peerPort }),
    widget('Key', 'customButton', [0, 0, 100, 100], { behavior: 'momentary' }),
    variable('Key', 'x', { wires: [wire('osc')] }),
    page('Other', 1),
    widget('Far', 'fader', [0, 0, 50, 200], {}, { parent: 'Other' }),
    variable('Far', 'x', { wires: [wire('osc')] }),
  );

function writeSurface(scratch: Scratch, peerPort: number) {
  const file = scratch.path('gig.tactus');
  writeFileSync(file, JSON.stringify({ formatVersion: 1, kind: 'surface', title: 'Gig', records: records(peerPort) }));
  return file;
}

function tablet(scratch: Scratch, port: number, code: string) {
  const link = new TabletLink({
    name: 'iPad',
    token: undefined,
    keepToken: ignore,
    openSocket: () =>
      new WebSocket(`ws://127.0.0.1:${port}/tablet`, { origin: `http://127.0.0.1:${port}` }).on(
        'error',
        ignore,
      ) as never,
  });
  link.connect(code);
  scratch.defer(() => link.sleep());
  return {
    link,
    is: (status: string) => until(`the status ${status}`, () => link.status.value === status),
    touch: (phase: 'down' | 'up') => link.mirror.send({ type: 'touch', phase, finger: 1, x: 50, y: 50 }),
    value: (id: string) => link.mirror.stateOf(id)?.variables.x,
  };
}

async function start(scratch: Scratch) {
  const appFolder = scratch.path('app');
  mkdirSync(`${appFolder}/assets`, { recursive: true });
  for (const name of ['index.html', 'tablet.html', 'assets/a.js']) writeFileSync(`${appFolder}/${name}`, name);
  const pairings = new Pairings(scratch.path('home'));
  const events = { onNewLink: ignore, onError: ignore, onApp: ignore, onProject: ignore, onLaunch: async () => 0 };
  const bridge = new Bridge({ port: 0, oscPort: undefined, origins: [], appFolder, pairings, system, ...events });
  await bridge.listen();
  scratch.defer(() => bridge.close());
  const { port } = bridge;

  /** A bare socket that has said hello. `answer` is its first message, its close code or the refusal of the handshake. */
  function raw(path: string, hello: object, host = `127.0.0.1:${port}`, origin = `http://${host}`) {
    const socket = new WebSocket(`ws://127.0.0.1:${port}${path}`, { origin, headers: { host } });
    const heard: Record<string, unknown>[] = [];
    const send = (message: unknown) => socket.send(JSON.stringify(message));
    const version = path === '/tablet' ? TABLET_VERSION : WIRE_VERSION;
    scratch.defer(() => socket.terminate());
    socket.on('open', () => send({ type: 'hello', version, name: 'Test', ...hello }));
    socket.on('message', (data) => heard.push(JSON.parse(String(data))));
    const closed = new Promise((resolve) => socket.on('close', resolve).on('error', (error) => resolve(error.message)));
    const answer = Promise.race([closed, new Promise((resolve) => socket.once('message', () => resolve(heard[0])))]);
    const all = (type: string) => heard.filter((message) => message.type === type);
    const next = (type: string, count = 1) => until(`${count} of ${type}`, () => all(type)[count - 1]);
    return { socket, send, closed, all, next, answer: answer as Promise<{ token: string }> };
  }

  async function app(...shares: object[]) {
    const own = raw('/bridge', { code: new URL(bridge.link).searchParams.get('pair') });
    const { token } = await own.answer;
    const share = (...given: object[]) =>
      own.send({
        type: 'share',
        address: 'studio.example',
        shares: given.map((each) => ({ title: 'T', tablets: [], isForOthers: true, takesEdits: true, ...each })),
      });
    share(...shares);
    own.send({ type: 'ping' });
    await own.next('pong');
    return { ...own, token, share };
  }

  async function play() {
    const [peer, oscPort] = [await udpPeer(scratch), await freePort()];
    const setup = { title: 'Gig', records: records(peer.port), performer: surfacePerformer };
    const runner = new Runner(system, { ...setup, oscPort, allowed: [], bind: new Map(), warn: ignore });
    scratch.defer(() => runner.stop());
    await runner.start();
    runner.shareThrough(bridge.tablets.relay);
    return { peer, oscPort };
  }

  const tabletIds = () => pairings.list().flatMap(({ id, tablet: rights }) => (rights ? id : []));
  return { bridge, port, raw, app, play, tabletIds, code: bridge.tablets.code };
}

it('keeps tablets in step, hidden pages too, and sends a press once [SRF-1]', async ({ scratch }) => {
  const { port, code, play } = await start(scratch);
  const first = tablet(scratch, port, code);
  await first.is('waiting');
  const { peer, oscPort } = await play();
  const second = tablet(scratch, port, `${code.slice(0, 4)}-${code.slice(4)}`.toLowerCase());
  await Promise.all([first.is('live'), second.is('live')]);
  expect([first, second].map(({ link }) => link.name.value)).toEqual(['iPad 1', 'iPad 2']);

  first.touch('down');
  await until('the other to show it', () => second.value('Key') === 1);
  second.touch('down');
  second.touch('up');
  await peer.send(oscPort, '/Far/x f 0.5');
  await until('the hidden fader', () => first.value('Far') === 0.5 && second.value('Far') === 0.5);
  // What belongs to the app's own screen does nothing from a tablet.
  first.link.mirror.send({ type: 'test', record: 'Far.x', wire: 0 });
  first.link.mirror.send({ type: { toString: 0 } } as never);
  for (const value of [[1, 1], 50]) first.link.mirror.send({ type: 'set', object: 'Far', variable: 'x', value });
  first.link.sleep();
  await expect.poll(() => peer.lines()).toEqual(['/Key/x f 1', '/Far/x f 1', '/Key/x f 0']);
});

it('ends a press on a link that only looks open, and returns with no backlog [SRF-2]', async ({ scratch }) => {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
  scratch.defer(() => vi.useRealTimers());
  const { port, code, play } = await start(scratch);
  const { peer, oscPort } = await play();
  const air = await wifi(scratch, port);
  const { link, is, touch, value } = tablet(scratch, air.port, code);
  await is('live');
  touch('down');
  await until('the press', () => peer.packets.length === 1);

  air.freeze();
  for (const phase of ['up', 'down', 'up', 'down'] as const) touch(phase);
  vi.advanceTimersByTime((MAX_MISSED_BEATS + 1) * BEAT_MS);
  await is('lost');
  touch('down');
  await peer.send(oscPort, '/Far/x f 0.25');
  air.mend();
  await is('live');
  await until('the present state', () => value('Far') === 0.25 && value('Key') === 0);
  expect(peer.lines()).toEqual(['/Key/x f 1', '/Key/x f 0']);

  link.mirror.hear({ type: 'state', page: 'Other', objects: {}, isWhole: true });
  link.resync();
  await until('the state again', () => value('Far') === 0.25 && link.mirror.page.value === 'Main');
});

it('admits no tablet without the code, its own origin and a name of this computer', async ({ scratch }) => {
  const { raw, app, code, port } = await start(scratch);
  const { token } = await app();
  const attempts = [
    raw('/tablet', {}),
    raw('/tablet', { token }),
    raw('/tablet', { type: 'input', code }),
    raw('/tablet', { code, version: 0 }),
    raw('/tablet', { code }, undefined, 'http://site.example'),
    raw('/tablet', { code }, `rebound.example:${port}`),
    raw('/tablet', { code }, `studio.example:${port}`),
  ];
  expect(await Promise.all(attempts.map(({ answer }) => answer))).toEqual([
    ...Array(3).fill(CLOSE_NOT_PAIRED),
    CLOSE_WRONG_VERSION,
    FORBIDDEN,
    FORBIDDEN,
    expect.objectContaining({ type: 'welcome' }),
  ]);
  for (let guess = 0; guess < 10; guess++) expect(await raw('/tablet', { code: 'X' }).answer).toBe(CLOSE_NOT_PAIRED);
  expect(await raw('/tablet', { code }).answer).toBe(CLOSE_GUESSING);
});

it('gives a tablet its page and its surface, and nothing of the app', async ({ scratch }) => {
  const { raw, app, code, port, tabletIds } = await start(scratch);
  const host = `tablet.test:${port}`;
  const status = async (path: string) => {
    const [response] = (await once(get({ host: '127.0.0.1', port, path, headers: { host } }), 'response')) as [
      IncomingMessage,
    ];
    return response.resume().statusCode;
  };
  const paths = [
    '/',
    '/tablet',
    '/assets/a.js',
    '/index.html',
    '/assets/../index.html',
    '/assets/%2e%2e%2findex.html',
    '/launch',
  ];
  expect(await Promise.all(paths.map(status))).toEqual([200, 200, 200, 404, 404, 404, 404]);

  const [laptop, other] = [await app({ projectId: 'a' }), await app()];
  const [near, far] = [raw('/tablet', { code }), raw('/tablet', { code }, host)];
  const { token } = await near.answer;
  await far.answer;
  expect(await raw('/bridge', { token }).answer).toBe(CLOSE_NOT_PAIRED);
  expect(await raw('/bridge', { code }).answer).toBe(CLOSE_NOT_PAIRED);
  expect(await raw('/bridge', {}, undefined, `http://${host}`).answer).toBe(FORBIDDEN);

  near.send({ type: 'revoke', id: tabletIds()[1] });
  near.send({ type: 'letEdit', id: tabletIds()[0], mayEdit: true });
  near.send({ type: 'edit', edit: 'before' });
  near.send({ type: 'input', input: 1, projectId: 'b', screen: 'own' });
  const { screen, ...input } = await laptop.next('screenInput');
  expect([screen, input]).toEqual([
    expect.stringMatching(/^tablet /),
    { type: 'screenInput', projectId: 'a', input: 1 },
  ]);
  expect(tabletIds()).toHaveLength(2);

  for (const id of tabletIds()) laptop.send({ type: 'letEdit', id, mayEdit: true });
  expect(await near.next('showing', 2)).toMatchObject({ showing: { screen, mayEdit: true } });
  near.send({ type: 'edit', edit: 'after' });
  expect(await laptop.next('screenEdit')).toMatchObject({ edit: 'after' });

  other.send({ type: 'show', screens: [screen], news: '"not its own"' });
  laptop.send({ type: 'show', screens: [screen], news: '"for one"' });
  await near.next('news');
  expect([near, far].map(({ all }) => all('news').map(({ news }) => news))).toEqual([['for one'], []]);
});

it('gives one tablet a surface of its own, and drops it at once when it is revoked [LEM-5]', async ({ scratch }) => {
  const { bridge, raw, app, code, tabletIds } = await start(scratch);
  const laptop = await app({ projectId: 'a', title: 'All' });
  const drummer = raw('/tablet', { code });
  const { token } = await drummer.answer;
  const [id] = tabletIds();
  const singer = raw('/tablet', { code });
  await singer.answer;
  laptop.share({ projectId: 'a', title: 'All' }, { projectId: 'b', title: 'Drums', tablets: [id], isForOthers: false });
  expect(await drummer.next('showing', 2)).toMatchObject({ showing: { title: 'Drums' } });
  expect(await laptop.next('screenLost')).toMatchObject({ projectId: 'a' });

  // It does not answer the closing of its socket, and goes on sending.
  drummer.socket.pause();
  laptop.send({ type: 'revoke', id });
  expect(await laptop.next('screenLost', 2)).toMatchObject({ projectId: 'b' });
  drummer.send({ type: 'input', input: 'revoked' });
  drummer.socket.resume();
  expect(await drummer.closed).toBe(CLOSE_NOT_PAIRED);
  singer.send({ type: 'input', input: 'paired' });
  expect(await laptop.next('screenInput')).toMatchObject({ input: 'paired' });
  expect(await raw('/tablet', { token, code }).answer).toBe(CLOSE_NOT_PAIRED);
  expect(laptop.all('tablets').at(-1)).toMatchObject({
    tablets: { code: bridge.tablets.code, connected: [{ projectId: 'a' }] },
  });
});

it('ends a tablet that sends too much, and lets go of what it held', async ({ scratch }) => {
  const { raw, app, code } = await start(scratch);
  const laptop = await app({ projectId: 'a' });
  const [fast, large] = [raw('/tablet', { code }), raw('/tablet', { code })];
  await Promise.all([fast.answer, large.answer]);
  for (let count = 0; count < 100; count++) fast.send({ type: 'input', input: { type: 'join' } });
  large.send({ type: 'input', input: 'x'.repeat(200_000) });
  expect(await Promise.all([fast.closed, large.closed])).toEqual([CLOSE_TOO_MUCH, 1009]);
  await laptop.next('screenLost', 2);
  expect(laptop.all('screenInput').length).toBeLessThan(20);
});

it('serves a surface under tactus run, until the pairing is revoked [SRF-1]', async ({ scratch }) => {
  const [peer, port] = [await udpPeer(scratch), await freePort()];
  const running = await scratch.serve([
    'run',
    writeSurface(scratch, peer.port),
    '--port',
    port,
    '--osc-port',
    await freePort(),
  ]);
  const link = new URL(/http:\S+/.exec(running.link)![0]);
  expect(await (await fetch(link)).text()).toContain('assets/tablet-');
  const own = tablet(scratch, port, link.hash.slice(1));
  await own.is('live');
  own.touch('down');
  await until('the press', () => peer.packets.length === 1);
  const pairings = new Pairings(scratch.env.TACTUS_HOME!);
  pairings.revoke(pairings.list()[0]!.id);
  await own.is('unpaired');
  expect(own.link.mirror.tree.all()).toEqual([]);
  await expect.poll(() => peer.lines()).toEqual(['/Key/x f 1', '/Key/x f 0']);
  await running.waitFor(/The link for tablets is now/);
});

it('shows another host only the tablet’s page, and that only with --lan [SRF-1]', async ({ scratch, skip }) => {
  skipWithout(skip, 'unshare', 'ip');
  skip(!(await canMakeNamespace(scratch)), 'needs permission to make a network namespace');
  // The address belongs to a namespace that has no way out. The Host header claims to come from this computer.
  const visit = `
    const ask = (port) => new Promise((done) =>
      http.get({ host: '192.0.2.1', port, headers: { host: '127.0.0.1:' + port } }, async (response) =>
        done((await response.toArray()).join('').includes('assets/tablet-') ? 'tablet' : 'app')).on('error', ({ code }) => done(code)));
    Promise.all([1, 2, 3].map((n) => ask(9000 + n))).then((seen) => console.log('seen', ...seen))`;
  const script = `
    ip link set lo up; ip address add 192.0.2.1/32 dev lo
    "$2" cli/tactus.js --no-open --port 9001 --lan > "$1/1" & one=$!
    "$2" cli/tactus.js --no-open --port 9002 > "$1/2" & two=$!
    "$2" cli/tactus.js run "$3" --port 9003 --lan > "$1/3" & three=$!
    for try in $(seq 600); do [ $(cat "$1"/[123] | grep -c 'is ready') = 3 ] && break; sleep 0.05; done
    "$2" -e "$4"; kill $one $two $three; wait; cat "$1/3"`;
  const given = [scratch.folder, process.execPath, writeSurface(scratch, 9000), visit];
  const { stdout } = await scratch.run('unshare', ['-rn', 'sh', '-c', script, 'sh', ...given]);
  expect(stdout).toContain('seen tablet ECONNREFUSED tablet');
  expect(stdout).toMatch(/tablets at http:\S+:9003\/tablet#(\w{8})\n([ ▀▄█]{29,}\n){15,}Scan the code .* type \1\./);
});
