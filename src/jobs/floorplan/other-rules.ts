/** What a figure comes to by other common rules, to explain a claim that differs. */
import { wirelengths } from '../../engine/floorplan/checker';
import { boundsOf } from '../../engine/geometry';
import type { ClaimEntry } from '../../formats/floorplan/contents';
import { BY_CENTRES, roundDown } from '../../formats/floorplan/course-figures';
import type { FloorplanModel, FloorplanResult } from './spec';

type Reading = [rule: string, value: number];

/** `area` is the chip's, by the rule of the claim's own course. */
export function byOtherRules(
  figure: ClaimEntry['figure'],
  model: FloorplanModel,
  { blocks }: FloorplanResult,
  area: number,
): Reading[] {
  const { alpha = NaN, rules } = model;
  if (figure === 'hpwl' || figure === 'weightedHpwl') return wireReadings(model, blocks);
  if (figure === 'cost')
    return wireReadings(model, blocks).map(([rule, wire]) => [rule, alpha * area + (1 - alpha) * wire]);
  if (figure === 'deadSpace') return [];
  const boxes = {
    'the bounding box': boundsOf(blocks),
    'the chip from the origin': boundsOf([...blocks, { x: 0, y: 0, w: 0, h: 0 }]),
    'the outline': { w: rules.outline?.width ?? NaN, h: rules.outline?.height ?? NaN },
  };
  return Object.entries(boxes).flatMap(([box, { w, h }]): Reading[] =>
    figure === 'aspect'
      ? [
          [`for width / height of ${box}`, w / h],
          [`for height / width of ${box}`, h / w],
        ]
      : [[`for ${box}`, { width: w, height: h, area: w * h }[figure]]],
  );
}

function wireReadings({ design }: FloorplanModel, blocks: FloorplanResult['blocks']): Reading[] {
  const weighed = (...input: Parameters<typeof wirelengths>) => {
    const { hpwl, weightedHpwl = hpwl } = wirelengths(...input);
    return weightedHpwl;
  };
  const padless = { ...design, nets: design.nets.map((net) => ({ ...net, pads: [] })) };
  return [
    ['for exact centres', weighed(design, BY_CENTRES, blocks)],
    ['for centres rounded down', weighed(design, BY_CENTRES, blocks, roundDown)],
    ['for pins at their offsets', weighed(design, { ...BY_CENTRES, pins: 'offset' }, blocks)],
    ['without the nets’ weights', wirelengths(design, BY_CENTRES, blocks).hpwl],
    ['without the pads', weighed(padless, BY_CENTRES, blocks)],
  ];
}
