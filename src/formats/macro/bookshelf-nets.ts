/** `.nets` and `.wts` of a Bookshelf placement. With millions of pins, they go straight into arrays. */
import { NetBuilder, type Component, type Nets } from '../../engine/macro/design';
import type { Report } from '../diagnostic';
import { readEach } from '../fault';
import { Headers } from '../floorplan/headers';
import { readWts } from '../floorplan/read-wts';
import { linesOf, type Line } from '../lines';
import type { Token } from '../locate';
import type { SourceFile } from '../source';
import { quoteAll } from '../wording';

export function readNets(
  file: SourceFile,
  wts: SourceFile | undefined,
  components: Component[],
  indexOf: (name: Token) => number,
  report: Report,
): Nets {
  const weights = new Map(
    wts && readWts(wts, report).weights?.map(({ name, weight }) => [name.text, weight]),
  );
  const unused = new Set(weights.keys());
  const headers = new Headers();
  const builder = new NetBuilder();
  const counts = { nets: 0, pins: 0 };
  let name = '';
  readEach(linesOf(file, 'NAME [B] [: X_OFFSET Y_OFFSET]'), report, (line) => {
    if (line.accept(/NetDegree\s*(:|(?=\s\d))/iy)) {
      line.usage = 'NetDegree : PINS [NAME]';
      line.number('the pin count');
      builder.close(weights.get(name), name);
      name = line.ended || line.accept(/:/y) ? '' : line.name().text;
      unused.delete(name);
      counts.nets++;
    } else if (counts.nets > 0 || !headers.accept(line)) {
      if (counts.nets === 0) line.refuse('"NetDegree" before the first pin');
      const index = indexOf(line.name());
      const { w = 0, h = 0 } = components.at(index) ?? {};
      line.accept(/[BIO]\b/iy);
      if (line.accept(/:|(?=[-+%.\d])/y) && !line.ended)
        builder.pin(index, readOffset(line, w), readOffset(line, h));
      else builder.pin(index, 0, 0);
      // Some converters go on with the pin's size and name.
      if (!line.accept(/:/y)) line.end();
      counts.pins++;
    }
  });
  builder.close(weights.get(name), name);
  headers.compare(counts, report);
  if (counts.nets === 0 && !report.failed)
    report.warn({ file: file.name }, 'It holds no net, so the HPWL is 0.');
  // The weights of nodes are for partitioners, and mean nothing to a placement.
  for (const component of components) unused.delete(component.name);
  if (unused.size > 0)
    report.warn(
      { file: wts?.name },
      `No net or node is named ${quoteAll([...unused])}, so these weights are not used.`,
    );
  return builder.build();
}

function readOffset(line: Line, side: number): number {
  return line.accept(/%/y) ? (side * line.number('the offset')) / 100 : line.number('the offset');
}
