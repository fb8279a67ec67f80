export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

export const median = (values) => values.toSorted((left, right) => left - right)[values.length >> 1];

/** Prints objects with the same keys as a Markdown table. */
export function printTable(rows) {
  if (rows.length === 0) return;
  const headers = Object.keys(rows[0]);
  const lines = [headers, headers.map(() => '---'), ...rows.map(Object.values)];
  for (const cells of lines) console.log(`| ${cells.join(' | ')} |`);
}
