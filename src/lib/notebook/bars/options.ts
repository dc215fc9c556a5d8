import type { Field } from '../../base/fields';
import type { ToolKind } from '../toolbox';
import { sizeField } from '../tools/nibs';

const STYLES = ['color', 'dash', 'fills', 'fillOpacity'];

/** Such an option has commands that serve every tool, and the selection too. */
export const isStyle = (name: string, field: Field): boolean => STYLES.includes(name) || field === sizeField;

/** The names of a tool's other options. */
export const ownOptions = ({ fields }: ToolKind): string[] =>
  Object.keys(fields).filter((name) => !isStyle(name, fields[name]!));

export const dashed = (name: string): string => name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);

export const optionAddress = ({ kind }: ToolKind, name: string): string => `/notebook/option-${kind}-${dashed(name)}`;
