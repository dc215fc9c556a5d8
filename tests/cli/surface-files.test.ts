import { writeFileSync } from 'node:fs';
import { expect } from 'vitest';
import { base64, touchosc } from '../support/surface-files';
import { it } from '../support/vitest';

it('inspects, converts and replays a surface of another program [LEM-33] [LEM-34]', async ({ scratch }) => {
  const [layout, project, events] = ['a.touchosc', 'a.jzml', 'a.events'].map((name) => scratch.path(name)) as [
    string,
    string,
    string,
  ];
  const binding = '<midi var="x" type="0" channel="1" data1="7" data2f="0" data2t="127"/>';
  writeFileSync(
    layout,
    touchosc(`<control name="${base64('fader1')}" type="faderh">${binding}</control><control type="odd"/>`),
  );
  writeFileSync(events, '0 osc * /1/fader1 f 1\n');
  const [inspected, converted] = await Promise.all([
    scratch.tactus(['inspect', layout, '--json']),
    scratch.tactus(['convert', layout, project]),
  ]);
  expect(JSON.parse(inspected.stdout)).toMatchObject({
    kind: 'surface',
    format: 'touchosc',
    counts: { objects: 3, placeholders: 1 },
    report: [{ level: 'warning', message: expect.stringContaining('"odd"') }],
  });
  expect(converted.status).toBe(0);
  const replays = await Promise.all([layout, project].map((path) => scratch.tactus(['replay', path, events])));
  expect(replays.map(({ stdout }) => stdout)).toEqual(['0 midi synth B0 07 7F\n', '0 midi synth B0 07 7F\n']);
});
