/** A file's name from a pattern with `%{name}` and the usual codes for date and time, such as `%F` and `%H`. */
export function expandName(pattern: string, now: Date, name = ''): string {
  const two = (value: number): string => String(value).padStart(2, '0');
  const [Y, m, d] = [String(now.getFullYear()), two(now.getMonth() + 1), two(now.getDate())];
  const [H, M, S] = [two(now.getHours()), two(now.getMinutes()), two(now.getSeconds())];
  const codes: Record<string, string> = {
    '{name}': name,
    Y,
    y: Y.slice(-2),
    m,
    d,
    H,
    M,
    S,
    F: `${Y}-${m}-${d}`,
    '%': '%',
  };
  return pattern.replaceAll(/%(\{name\}|.)/g, (whole, code: string) => codes[code] ?? whole).trim();
}
