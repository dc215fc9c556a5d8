import { type Kind, type Part, type Registry, withDefaults } from '../base/fields';
import { memoWeak } from '../base/memo';
import { createRecord } from '../base/record-kinds';
import { GLUE } from './glue';
import { feedbackGlue, feedbackValues } from './glue/feedback';
import type { PartKind } from './kinds';
import { destinationRisk } from './network/destination';
import type { Direction } from './port-plan';
import type { MappingRecord, ProjectRecords } from './records';
import { riskKey, type Risk } from './risk';
import { scriptRecord } from './scripts/records';
import { scriptRisk } from './scripts/risk';
import { serialSource } from './serial/kinds';
import { serialRecord, type SerialRecord } from './serial/record';
import { SOURCES } from './sources';
import { TARGETS } from './targets';

export function partRisk(part: Part, kinds: Registry<PartKind>, records: ProjectRecords): Risk | undefined {
  const kind = kinds.get(part.kind);
  return kind?.risk?.(withDefaults(kind.fields, part), records);
}

/** Everything in a document that needs approval, each once. */
export const risksOf = memoWeak((records: ProjectRecords): readonly Risk[] => {
  const risks = new Map<string, Risk>();
  const note = (risk: Risk | undefined): unknown => risk && risks.set(riskKey(risk), risk);
  for (const { source, glue, targets } of records.mappings) {
    note(partRisk(source, SOURCES, records));
    for (const step of glue) note(partRisk(step, GLUE, records));
    for (const target of targets) note(partRisk(target, TARGETS, records));
  }
  for (const script of records.ofKind(scriptRecord)) note(scriptRisk(script));
  for (const destination of records.destinations) note(destinationRisk(destination));
  records.performer?.needs(records).risks.forEach(note);
  return [...risks.values()];
});

function namesIn(part: Part, kinds: Registry<Kind>, list: string): string[] {
  const fields = Object.entries(kinds.get(part.kind)?.fields ?? {});
  return fields.flatMap(([name, field]) =>
    field.type === 'names' && field.list === list ? ((part[name] as string[] | undefined) ?? []) : [],
  );
}

const aliasesIn = memoWeak(({ source, glue, targets }: MappingRecord) => ({
  hasFeedback: glue.some(({ kind }) => kind === feedbackGlue.kind),
  inputs: namesIn(source, SOURCES, 'inputs'),
  outputs: [
    ...glue.flatMap((step) => namesIn(step, GLUE, 'outputs')),
    ...targets.flatMap((target) => namesIn(target, TARGETS, 'outputs')),
  ],
}));

/** Feedback with no ports of its own goes to the outputs that are named like the mapping's inputs. */
function impliedOutputs(mapping: MappingRecord, { project, presets }: ProjectRecords): readonly string[] {
  const step = mapping.glue.find(({ kind }) => kind === feedbackGlue.kind);
  const values = step && feedbackValues(step);
  if (!values || values.ports.length > 0 || values.by === 'osc') return [];
  if (values.by === 'source' && mapping.source.kind === 'osc' && !String(mapping.source.address).startsWith('/midi/'))
    return [];
  const preset = presets.find(({ id }) => id === mapping.preset);
  return [aliasesIn(mapping).inputs, preset?.inputs ?? [], project.inputs].find((list) => list.length > 0) ?? [];
}

/** Every MIDI alias that a document names. */
export const aliasesOf = memoWeak((records: ProjectRecords): Readonly<Record<Direction, string[]>> => {
  const { project, presets, mappings, routes } = records;
  const inputs = new Set([project.inputs, ...presets.map((preset) => preset.inputs)].flat());
  const outputs = new Set([project.outputs, ...presets.map((preset) => preset.outputs)].flat());
  // Plain loops, since this runs over thousands of mappings on each edit.
  for (const mapping of mappings) {
    const named = aliasesIn(mapping);
    for (const alias of named.inputs) inputs.add(alias);
    for (const alias of named.outputs) outputs.add(alias);
    if (named.hasFeedback) for (const alias of impliedOutputs(mapping, records)) outputs.add(alias);
  }
  const performed = records.performer?.needs(records).aliases;
  for (const alias of performed?.in ?? []) inputs.add(alias);
  for (const alias of performed?.out ?? []) outputs.add(alias);
  for (const { from, to } of routes) {
    inputs.add(from);
    outputs.add(to);
  }
  return { in: [...new Set([...inputs, ...project.reportInputs])], out: [...outputs] };
});

/** Every serial alias that a document names, with its settings or else the defaults. */
export const serialPortsOf = memoWeak((records: ProjectRecords): readonly SerialRecord[] => {
  const isSerial = ({ kind }: Part): boolean => kind === serialSource.kind;
  const named = records.mappings
    .filter(({ source, targets }) => isSerial(source) || targets.some(isSerial))
    .flatMap(({ source, targets }) => [source, ...targets].filter(isSerial));
  const ports = new Map(
    named.map(({ port }) => [port, createRecord(serialRecord, `serial ${port}`, { alias: String(port) })]),
  );
  for (const record of records.ofKind(serialRecord)) ports.set(record.alias, record);
  return [...ports.values()];
});
