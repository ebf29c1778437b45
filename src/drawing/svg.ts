import type { Point } from '../engine/geometry';
import { originOf } from './label-spots';
import { arrowHead, type Drawing, type Mark } from './marks';
import { isRole, ROLE_COLOURS, type Colour } from './palette';
import { HALO_WIDTH, placeLabels, type Label } from './place-labels';
import { seenMarks, toPixel } from './sight';

const LONGER_SIDE = 1000;
const MARGIN = 24;

type Attributes = Record<string, string | number | undefined>;

export function escapeXml(text: string): string {
  return text.replace(/[<>&"']/g, (character) => `&#${character.charCodeAt(0)};`).replace(/\p{Cc}/gu, ' ');
}

export function svgElement(tag: string, attributes: Attributes, content = ''): string {
  const written = Object.entries(attributes).flatMap(([name, value]) => {
    if (value === undefined) return [];
    return [` ${name}="${typeof value === 'number' ? Number(value.toFixed(2)) : escapeXml(value)}"`];
  });
  return `<${tag}${written.join('')}${content ? `>${content}</${tag}>` : '/>'}`;
}

export function svgDocument(title: string, width: number, height: number, elements: string[]): string {
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    width: Math.ceil(width),
    height: Math.ceil(height),
    viewBox: `0 0 ${Math.ceil(width)} ${Math.ceil(height)}`,
    'font-family': 'Inter, Helvetica, Arial, sans-serif',
  };
  const paper = svgElement('rect', { width: root.width, height: root.height, fill: ROLE_COLOURS.paper });
  const content = ['', svgElement('title', {}, escapeXml(title)), paper, ...elements, ''];
  return `${svgElement('svg', root, content.join('\n'))}\n`;
}

export function writeSvg(title: string, { bounds, marks }: Drawing): string {
  const scale = LONGER_SIDE / Math.max(bounds.w, bounds.h);
  const camera = { x: MARGIN - bounds.x * scale, y: MARGIN + (bounds.y + bounds.h) * scale, scale };
  const size = { width: bounds.w * scale + 2 * MARGIN, height: bounds.h * scale + 2 * MARGIN };
  const sight = { camera, size, paint };
  const seen = seenMarks(sight, marks);
  const shapes = seen.flatMap((mark) => markElements(mark, (point) => toPixel(camera, point), scale));
  return svgDocument(
    title,
    size.width,
    size.height,
    shapes.concat(placeLabels(sight, seen).map(labelElement)),
  );
}

function markElements(mark: Mark, project: (point: Point) => Point, scale: number): string[] {
  const style = {
    fill: mark.fill ? paint(mark.fill) : 'none',
    stroke: mark.stroke && paint(mark.stroke),
    'stroke-width': mark.width,
    'stroke-dasharray': mark.dashed ? '6 4' : undefined,
    opacity: mark.opacity,
  };
  switch (mark.kind) {
    case 'box': {
      const corner = project({ x: mark.x, y: mark.y + mark.h });
      const size = { width: mark.w * scale, height: mark.h * scale };
      const name = mark.label ? svgElement('title', {}, escapeXml(mark.label)) : '';

      return [svgElement('rect', { ...corner, ...size, ...style }, name)];
    }
    case 'line': {
      const points = mark.points.map(project);
      const line = svgElement('polyline', { points: pointList(points), ...style });
      if (!mark.arrow) return [line];
      const head = arrowHead(points[points.length - 2], points[points.length - 1], mark.width ?? 1);
      return [
        line,
        svgElement('polygon', { points: pointList(head), fill: style.stroke, opacity: mark.opacity }),
      ];
    }
    case 'swarm': {
      const { boxes } = mark;
      const short = (value: number) => Number(value.toFixed(2));
      let d = '';
      for (let at = 0; at < boxes.length; at += 4) {
        const { x, y } = project({ x: boxes[at], y: boxes[at + 1] });
        const [w, h] = [short(boxes[at + 2] * scale), short(boxes[at + 3] * scale)];
        d += `M${short(x)} ${short(y)}h${w}v-${h}h-${w}z`;
      }
      return [svgElement('path', { d, ...style })];
    }
    case 'dot': {
      const { x, y } = project(mark);
      return [svgElement('circle', { cx: x, cy: y, r: mark.radius, ...style })];
    }
    case 'flag':
    case 'text':
      return [];
  }
}

function labelElement(label: Label): string {
  const { text, size, upright, align = 'middle', ink, halo, opacity } = label;
  const origin = originOf(label);
  const attributes = {
    ...origin,
    transform: upright ? `rotate(-90 ${pointList([origin])})` : undefined,
    fill: ink,
    opacity,
    ...(halo && {
      stroke: halo,
      'stroke-width': HALO_WIDTH,
      'stroke-linejoin': 'round',
      'paint-order': 'stroke',
    }),
    'text-anchor': align,
    'font-size': size,
    'dominant-baseline': 'central',
  };
  return svgElement('text', attributes, escapeXml(text));
}

function pointList(points: Point[]): string {
  return points.map(({ x, y }) => `${x.toFixed(1)},${y.toFixed(1)}`).join(' ');
}

function paint(colour: Colour): string {
  return isRole(colour) ? ROLE_COLOURS[colour] : colour;
}
