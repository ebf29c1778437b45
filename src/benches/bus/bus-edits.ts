import { rewriteFiles } from '../../app/workspace/table-edits';
import type { Workspace } from '../../app/workspace/workspace';
import type { Bus } from '../../engine/bus/buses';
import type { Design } from '../../engine/floorplan/design';
import { writeBuses } from '../../formats/bus/write-buses';
import { detectFormat } from '../../formats/detect';
import { stemOf, type SourceFile } from '../../formats/source';
import type { BusModel } from '../../jobs/bus/spec';

/** A new bus takes this share of the shortest side among its blocks. */
const FIRST_WIDTH = 0.15;

export function withBusFile(files: SourceFile[], design: Design, buses: Bus[]): SourceFile[] {
  const old = files.find((file) => detectFormat(file)?.family === 'buses');
  const name = `${old ? stemOf(old.name) : `${design.name}-buses`}.json`;
  return [...files.filter((file) => file !== old), { name, text: writeBuses(design, buses) }];
}

export function saveBuses(workspace: Workspace, { design }: BusModel, buses: Bus[]): void {
  rewriteFiles(workspace, withBusFile(workspace.state.work.files, design, buses));
}

export function newBus({ design, buses }: BusModel, blocks: number[]): Bus {
  const shortest = Math.min(
    ...blocks.flatMap((block) => [design.blocks[block].width, design.blocks[block].height]),
  );
  const taken = new Set(buses.map(({ name }) => name));
  let number = buses.length + 1;
  while (taken.has(`bus${number}`)) number++;
  return { name: `bus${number}`, width: Number((FIRST_WIDTH * shortest).toPrecision(2)), blocks };
}
