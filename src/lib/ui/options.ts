export interface Option<Value = string | number> {
  readonly value: Value;
  readonly label: string;
  /** Shown beside the label, and searched too. */
  readonly detail?: string | undefined;
  readonly unavailable?: boolean;
}

/** The choices for a field's `list` or `names`, supplied by whoever shows the field. */
export type Lists = (name: string) => readonly Option[];
