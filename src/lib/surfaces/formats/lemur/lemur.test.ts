import { describe, expect, it } from 'vitest';
import { byId, jzml, readSurface, richSurface, writeSurface } from '../../../../../tests/support/surface-files';
import { playRecords } from '../../../../../tests/support/surfaces';
import { risksOf } from '../../../engine/needs';
import { groupRecords } from '../../../engine/records';
import { sourceOfBytes } from '../../../files/source';
import { isScript } from '../../language/records';
import { surfacePerformer } from '../../live/performer';
import { SurfaceTree } from '../../tree';
import { readModule } from '../module';
import { writeModule } from './write';

const MIXER = jzml(`
<WINDOW class="Container" text="Mix" x="10" y="20" width="400" height="300" state="5" meta="1" tabbar="1" skin="old">
<WINDOW class="Tab" text="A" x="0" y="0" width="384" height="252" state="1">
<WINDOW class="Fader" text="Vol" x="4" y="6" width="60" height="200" state="1" group="2" color="8388608" label="1" unit="dB">
<PARAM name="x=" value="0.250000" send="21" osc_target="-2" osc_scale="0.000000,2.000000" midi_target="0" midi_message="0xB1,0xB1,7,7" midi_scale="0,16383"/>
<VARIABLE name="loud=x>0.5&&x<2" send="9" osc_target="0" osc_trigger="2" osc_message="/loud"/>
</WINDOW>
</WINDOW>
</WINDOW>
<WINDOW class="Pads" text="Keys" x="0" y="400" width="600" height="100" state="1" column="12" row="1" color="127,32512">
<PARAM name="x=" value="0,0,0,0,0,0,0,0,0,0,0,0" send="17" midi_target="-2" midi_message="0x90,0x90,60,71"/>
<SCRIPT name="fine()" script="// a < b & "c"
if (x[0] > 0 && 1 < 2) ctlout(0, twice(10), 127, 1);" trigger_script="x" trigger_type="0" trigger="1" flag="1"/>
<SCRIPT name="odd()" script="sparkle(x);" trigger_script="x" trigger_type="0" trigger="1" flag="1"/>
<MIDIOUT name="Program" message="0xC0" data1="5" data2="" channel="3" trigger_script="x[1]" trigger="0,0,0,2" target="0"/>
</WINDOW>
<WINDOW class="Text" text="Title" x="500" y="0" width="200" height="40" state="85" font="tahoma,18,0" content="Tom &amp; Jörg">
<VARIABLE name="words=" value="0,'a,b'" send="0"/>
</WINDOW>
<WINDOW class="Canvas" text="Dial" x="500" y="100" width="90" height="90" state="1" redrawMode="1">
<SHADER mode="2">a &lt; b</SHADER>
</WINDOW>
<FUNCTION name="twice(a)=2*a"/>`);

describe('a Lemur project', () => {
  it('keeps its geometry, values, colours and texts [LEM-33]', async () => {
    const { object, counts, id, play } = await readSurface(MIXER);
    expect(counts).toEqual({ objects: 7, placeholders: 1 });
    expect(['Mix', 'A', 'Vol', 'Keys', 'Title'].map(object)).toMatchObject([
      { rect: [10, 20, 400, 300], widget: { transparent: true, meta: true } },
      { rect: [8, 40, 384, 252] },
      { rect: [4, 6, 60, 200], color: '#ff0000', widget: { label: true, unit: 'dB' } },
      { color: '#00ff00', widget: { colorOff: '#0000ff', column: 12 } },
      { widget: { content: 'Tom & Jörg', align: 'topLeft', fontSize: 18, transparent: true } },
    ]);
    const { value } = play();
    expect([value(id('Vol')), value(id('Title'), 'words')]).toEqual([0.25, [0, 'a,b']]);
  });

  it('plays its mappings, expressions and scripts, but for one with an unknown function [LEM-33]', async () => {
    const { id, play, said } = await readSurface(MIXER);
    expect(said).toEqual([
      'Dial: Tactus has no object of the class "Canvas". A placeholder keeps it.',
      'Dial: The element SHADER means nothing here. It is kept for export.',
      'Keys.odd: This code does not run. Line 1: There is no function sparkle.',
    ]);
    const { tap, sent, feed, value } = play();
    tap(id('Vol'), 0.5, 0.999999999);
    expect(sent().sort()).toEqual([
      'midi synth B1 07 7F',
      'osc 127.0.0.1:9000 /Mix/Vol/x f 2',
      'osc 127.0.0.1:9000 /loud f 1',
    ]);
    tap(id('Keys'), 0.01);
    tap(id('Keys'), 0.1);
    expect(sent().sort()).toEqual(
      ['90 3C 00', '90 3C 7F', '90 3D 00', '90 3D 7F', 'B0 14 7F', 'C2 05'].map((bytes) => `midi synth ${bytes}`),
    );
    feed('osc * /Mix/Vol/x f 1');
    expect(value(id('Vol'))).toBe(0.5);
  });

  it('is written with all that was unknown, and with what an edit has changed [LEM-33]', async () => {
    const { file, object, records } = await readSurface(MIXER);
    const { xml, warnings, bytes } = await writeSurface(file);
    expect(warnings).toEqual([]);
    expect(byId((await readSurface(bytes)).records)).toEqual(byId(records));
    for (const part of [
      'version="2030"',
      'skin="old"',
      'class="Canvas"',
      'redrawMode="1"',
      '<SHADER mode="2">a &lt; b',
      'color="8388608"',
      'x>0.5&&x<2',
    ])
      expect(xml).toContain(part);

    const edited = records.map((record) => (record === object('Vol') ? { ...record, color: '#0000ff' } : record));
    expect((await writeSurface({ ...file, records: edited })).xml).toMatch(/text="Vol"[^>]* color="127"/);
  });
});

describe('a surface of our own', () => {
  const file = { ...richSurface(), extra: { later: [1] } };

  it('comes back from .jzml with all that only Tactus has, of which the export tells [LEM-33]', async () => {
    const later = [{ id: 'later', type: 'hologram', owner: 'knob' }];
    const { bytes, warnings } = await writeSurface({ ...file, records: [...file.records, ...later] });
    const back = await readSurface(bytes);
    expect(byId(back.records)).toEqual(byId([...file.records, ...later]));
    expect([back.file.title, back.file.extra.later]).toEqual(['Everything', [1]]);
    expect(warnings.join('\n')).toMatch(/Lemur lacks these objects.* xy/);
    expect(warnings.join('\n')).toMatch(/aliases as objects of their own: Twin\./);
  });

  it('plays from what Lemur can read of it [LEM-33]', async () => {
    const { xml } = await writeSurface(file);
    const { play, id } = await readSurface(xml.replace(/ tactus\w*="[^"]*"/g, ''));
    const { tap, sent } = play();
    tap(id('fader'), 0.999999999);
    tap(id('pads'), 0.9, 0.1);
    tap(id('switches'), 0.1, 0.9);
    tap(id('customButton'));
    expect(sent()).toEqual([
      'osc 127.0.0.1:9000 /fader/level f 2',
      'midi synth B1 07 7F',
      'midi synth 90 33 7F',
      'midi synth 90 33 00',
      'osc 127.0.0.1:9000 /told f 1',
      'midi synth 90 3E 7F',
    ]);
  });

  it('needs consent again for its keys and for other hosts [LEM-26] [LEM-33]', async () => {
    const records = file.records.map((record) =>
      record.transport === 'tcp' ? { ...record, host: 'stage.invalid' } : record,
    );
    const back = await readSurface((await writeSurface({ ...file, records })).bytes);
    expect(risksOf(groupRecords(back.records, surfacePerformer)).map(({ detail }) => detail)).toEqual(
      expect.arrayContaining(['stage.invalid:9001', 'play A']),
    );
  });

  it('gives a selection as a module, which opens by itself or goes into another surface [LEM-4] [LEM-33]', async () => {
    const bytes = writeModule(new SurfaceTree(file.records), ['Mute', 'container', 'switches', 'twice']);
    const { records, report } = await readModule(sourceOfBytes('a.jzlib', bytes));
    expect([report, records.map(({ id }) => id).sort()]).toEqual([
      [],
      ['List', 'Mute', 'Mute.x', 'Sheet', 'container', 'switches', 'told', 'twice'],
    ]);
    expect(byId(records).switches).toEqual({ ...byId(file.records).switches, parent: '' });

    const alone = await readSurface(bytes);
    const { tap, sent } = playRecords(alone.records);
    tap('switches', 0.1, 0.9);
    expect([alone.format, alone.counts.objects, alone.records.filter(isScript).length, sent()]).toEqual([
      'jzlib',
      5,
      1,
      ['osc 127.0.0.1:9000 /told f 1'],
    ]);
  });
});
