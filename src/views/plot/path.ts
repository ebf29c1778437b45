const tenths = (value: number) => Math.round(10 * value) / 10;

/** SVG path data for a line that breaks at each missing point. A lone point is closed, so that its cap shows. */
export function pathThrough(points: ([number, number] | undefined)[]): string {
  const steps = points.map((point, at) => {
    if (!point) return '';
    const place = point.map(tenths).join(',');
    return points[at - 1] ? `L${place}` : `M${place}${points[at + 1] ? '' : 'Z'}`;
  });
  return steps.join('');
}
