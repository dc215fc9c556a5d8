import { type Kind, type Part, type Registry, withDefaults } from '../base/fields';
import { text } from '../base/text';
import { type Destination, hostAndPort, isLoopback } from '../protocols/osc/destination';
import type { Risk } from './kinds';
import type { Direction } from './port-plan';
import type { ProjectRecords } from './records';
import { SOURCES } from './sources';
import { TARGETS } from './targets';

export const RISK_CATEGORIES = ['keys', 'mouse', 'run', 'scripts', 'network'] as const satisfies Risk['category'][];

/** What an approval is stored as. A bare category allows all of its kind. */
export function riskKey(risk: Risk): string {
  return `${risk.category}:${risk.detail}`;
}

export function isAllowed(risk: Risk, allowed: ReadonlySet<string>): boolean {
  return allowed.has(risk.category) || allowed.has(riskKey(risk));
}

/** Whether it needs the bridge's helper for keys and mouse. */
export function isOsRisk({ category }: Risk): boolean {
  return category === 'keys' || category === 'mouse';
}

export function targetRisk(target: Part): Risk | undefined {
  const kind = TARGETS.get(target.kind);
  return kind?.risk?.(withDefaults(kind.fields, target));
}

export function destinationRisk(destination: Destination): Risk | undefined {
  if (isLoopback(destination.host)) return undefined;
  const detail = hostAndPort(destination);
  return { category: 'network', detail, label: text(`Send OSC to ${detail}`, `OSC an ${detail} senden`) };
}

/** Everything in a document that needs approval, each once. */
export function risksOf({ mappings, destinations }: ProjectRecords): Risk[] {
  const risks = [
    ...mappings.flatMap((mapping) => mapping.targets.map(targetRisk)),
    ...destinations.map(destinationRisk),
  ];
  return [...new Map(risks.flatMap((risk) => (risk ? [[riskKey(risk), risk] as const] : []))).values()];
}

function namesIn(part: Part, kinds: Registry<Kind>, list: string): string[] {
  const fields = Object.entries(kinds.get(part.kind)?.fields ?? {});
  return fields.flatMap(([name, field]) =>
    field.type === 'names' && field.list === list ? ((part[name] as string[] | undefined) ?? []) : [],
  );
}

/** Every MIDI alias that a document names. */
export function aliasesOf({ project, presets, mappings, routes }: ProjectRecords): Record<Direction, string[]> {
  const collect = (list: 'inputs' | 'outputs', ofParts: string[], ofRoutes: string[]): string[] => [
    ...new Set([...project[list], ...presets.flatMap((preset) => preset[list]), ...ofParts, ...ofRoutes]),
  ];
  return {
    in: collect(
      'inputs',
      mappings.flatMap(({ source }) => namesIn(source, SOURCES, 'inputs')),
      routes.map((route) => route.from),
    ),
    out: collect(
      'outputs',
      mappings.flatMap(({ targets }) => targets.flatMap((target) => namesIn(target, TARGETS, 'outputs'))),
      routes.map((route) => route.to),
    ),
  };
}
