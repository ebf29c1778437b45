/** JSON with each item of its lists on a line of its own, which suits both the editor and a diff. */
export function writeJsonRows(document: object): string {
  const compact = (value: unknown) =>
    JSON.stringify(value, null, 1)
      .replace(/(?<=[[{])\n\s*|\n\s*(?=[\]}])/g, '')
      .replace(/\n\s*/g, ' ');
  const fields = Object.entries(document).flatMap(([key, value]: [string, unknown]) => {
    if (value === undefined) return [];
    const rows =
      Array.isArray(value) && value.length > 0
        ? `[\n${value.map((item) => `    ${compact(item)}`).join(',\n')}\n  ]`
        : compact(value);
    return [`  ${JSON.stringify(key)}: ${rows}`];
  });
  return `{\n${fields.join(',\n')}\n}\n`;
}
