import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { describe, expect } from 'vitest';
import { boardJson, item } from '../support/boards';
import { mapping, midi, MIXER, osc, writeDocument } from '../support/documents';
import { numberedSheets, pdfOf } from '../support/pdf-files';
import { it } from '../support/vitest';

describe('tactus replay', () => {
  it('plays the mixer', async ({ scratch }) => {
    const events = [
      '0 midi * B0 07 20',
      '1 midi controller B3 07 7F',
      '2 midi other B0 07 00',
      '12.5 osc * /1/fader1 f 0.5',
      '20 osc * /1/push4 f 1',
      '30 osc * /1/push4 f 0',
      '40 osc * /1/next f 1',
      '50 osc * /1/next f 0',
    ];
    expect(await scratch.tactus(['replay', MIXER, '-'], events.join('\n'))).toEqual({
      status: 0,
      stderr: '',
      stdout: `0 osc 127.0.0.1:9000 /1/fader1 f 0.2519685
1 osc 127.0.0.1:9000 /1/fader4 f 1
12.5 midi synth B0 07 40
12.5 osc 127.0.0.1:9000 /mix/1/gain f 1
20 midi synth 90 3F 7F
30 midi synth 80 3F 00
40 key os down ArrowRight
50 key os up ArrowRight
`,
    });
  });

  it('prints * where no port is named, quotes an alias with spaces, and stops after the tail', async ({ scratch }) => {
    const file = writeDocument(scratch, [
      mapping(midi('start'), [
        { kind: 'midi', type: 'stop' },
        { kind: 'midi', type: 'stop', ports: ['My Synth'] },
      ]),
      mapping(osc('/x'), { kind: 'mouse-move' }),
    ]);
    const { stdout } = await scratch.tactus(['replay', file, '-', '--tail', 20], '0 midi * FA\n5 osc * /x f 1');
    expect(stdout).toBe('0 midi * FC\n0 midi "My Synth" FC\n5 mouse os move 20 0\n21 mouse os move 20 0\n');
  });

  it('names the file and line of a bad event, and prints nothing', async ({ scratch }) => {
    expect(await scratch.tactus(['replay', MIXER, '-'], '0 midi * B0 07 20\n1 midi * B0 0G')).toEqual({
      status: 1,
      stdout: '',
      stderr: 'tactus: standard input: line 2: "0G" is not a hex byte.\n',
    });
  });
});

describe('tactus inspect', () => {
  it('gives kind, format, counts and report as JSON', async ({ scratch }) => {
    const { stdout } = await scratch.tactus([
      'inspect',
      writeDocument(scratch, [mapping(osc('/a'), { kind: 'laser' }, { id: 'm' })]),
      '--json',
    ]);
    expect(JSON.parse(stdout)).toMatchObject({
      kind: 'mappings',
      format: 'tactus',
      counts: { presets: 1, mappings: 1, unsupported: 1 },
      report: [{ level: 'warning', where: 'mapping "m".targets[0]', message: expect.stringContaining('"laser"') }],
    });
  });

  it('keeps a file’s text from steering the terminal', async ({ scratch }) => {
    expect(
      (
        await scratch.tactus(
          ['inspect', '-'],
          JSON.stringify({ formatVersion: 1, kind: 'mappings', title: '\x1b[2J', records: [] }),
        )
      ).stdout,
    ).toMatch(/^\ufffd\[2J: mappings/);
  });
});

describe('tactus convert', () => {
  it('writes a tidy .tactus file', async ({ scratch }) => {
    writeFileSync(scratch.path('in.json'), JSON.stringify(JSON.parse(readFileSync(MIXER, 'utf8'))));
    expect((await scratch.tactus(['convert', scratch.path('in.json'), scratch.path('out.tactus')])).status).toBe(0);
    expect(readFileSync(scratch.path('out.tactus'))).toEqual(readFileSync(MIXER));
  });

  it('writes readable text [BMT-28]', async ({ scratch }) => {
    expect((await scratch.tactus(['convert', MIXER, scratch.path('out.txt')])).status).toBe(0);
    expect(readFileSync(scratch.path('out.txt'), 'utf8')).toMatch(/^Mixer\n.*Address: \/1\/fader1\n/s);
  });

  it('leaves the target as it was, and nothing beside it, when it fails', async ({ scratch }) => {
    writeFileSync(scratch.path('bad.tactus'), '{"formatVersion": 1,');
    writeFileSync(scratch.path('out.tactus'), 'before');
    mkdirSync(scratch.path('folder.tactus'));
    expect((await scratch.tactus(['convert', scratch.path('bad.tactus'), scratch.path('out.tactus')])).status).toBe(1);
    expect(await scratch.tactus(['convert', MIXER, scratch.path('folder.tactus')])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('It is a folder'),
    });
    expect([readFileSync(scratch.path('out.tactus'), 'utf8'), readdirSync(scratch.folder)]).toEqual([
      'before',
      ['bad.tactus', 'folder.tactus', 'out.tactus'],
    ]);
  });
});

it.for<[string[], number, string]>([
  [['frobnicate'], 2, 'There is no command "frobnicate"'],
  [['--colour'], 2, 'There is no option --colour'],
  [['--port'], 2, '--port needs a value'],
  [['--osc-port', '70000'], 2, '--osc-port takes a whole number from 1 to 65535'],
  [['run'], 2, 'FILE is missing'],
  [['run', MIXER, '--allow', 'keys,all'], 2, 'not "all"'],
  [['convert', MIXER, 'out.pdf'], 2, 'can be written as .tactus'],
  [['inspect', 'nowhere.tactus'], 1, 'nowhere.tactus: There is no such file'],
  [['inspect', 'README.md'], 1, 'README.md: Its content is in no format'],
  [['pairings', '--revoke', 'nobody'], 1, 'There is no pairing "nobody"'],
])('answers tactus %j with one plain message', async ([args, status, message], { scratch }) => {
  const result = await scratch.tactus(args);
  expect(result).toEqual({ status, stdout: '', stderr: expect.stringContaining(message) });
  expect(result.stderr).toMatch(/^tactus: .*\n$/);
});

it.for(['', 'run', 'replay', 'inspect', 'convert', 'autostart'])(
  'explains tactus %s with --help',
  async (name, { scratch }) => {
    expect(await scratch.tactus([name, '--help'].filter(Boolean))).toEqual({
      status: 0,
      stderr: '',
      stdout: expect.stringContaining(`Usage: tactus ${name}`),
    });
  },
);

it('converts a board to PDF, and names the characters that it cannot draw [CNV-8]', async ({ scratch }) => {
  const [from, to] = [scratch.path('a.tactus'), scratch.path('a.pdf')];
  writeFileSync(from, boardJson([item('a', 0, 0, { kind: 'text', text: 'Tokyo 東京' })]));
  const { status, stderr } = await scratch.tactus(['convert', from, to]);
  expect([status, stderr, readFileSync(to, 'latin1')]).toEqual([
    0,
    expect.stringContaining('lack “東京”'),
    expect.stringMatching(/^%PDF-/),
  ]);
});

it('makes a notebook of a PDF file [XPP-2]', async ({ scratch }) => {
  const [from, to] = [scratch.path('talk.pdf'), scratch.path('talk.tactus')];
  writeFileSync(from, await pdfOf(numberedSheets(40)));
  expect(await scratch.tactus(['convert', from, to])).toMatchObject({ status: 0, stderr: '' });
  expect((await scratch.tactus(['inspect', to])).stdout).toMatch(
    /^talk: notebook \(tactus\)\n {2}pages: 40\n(?![^]*warning)/,
  );
});
