import { fillsByName, ON_FILL } from '../../../drawing/palette';
import { ASPECT, type Moment } from './moments';

const WIDTH = 560;
const HEIGHT = WIDTH * ASPECT;
/** The picture has room for this many times the blocks' area. A larger plan is drawn smaller. */
const ROOM = 1.35;
const [FONT, LETTER] = [10.5, 6];

/** A plan within its bounding box, which shrinks towards the lower left corner. */
export function Chip({ blocks, width, height, deadSpace }: Moment) {
  const usual = Math.sqrt((WIDTH * HEIGHT) / (ROOM * (1 - deadSpace) * width * height));
  const scale = Math.min(usual, WIDTH / width, HEIGHT / height);
  const fills = fillsByName(blocks.map(({ name }) => name));
  const place = (x: number, y: number, w: number, h: number) => ({
    x: x * scale,
    y: HEIGHT - (y + h) * scale,
    width: w * scale,
    height: h * scale,
  });
  return (
    <svg viewBox={`-2 -2 ${WIDTH + 4} ${HEIGHT + 4}`} aria-hidden>
      <rect className="die" {...place(0, 0, width, height)} />
      {blocks.map(({ name, x, y, w, h }, index) => {
        const box = place(x, y, w, h);
        const length = LETTER * name.length + 4;
        const turn = length > box.width ? -90 : 0;
        return (
          <g key={name}>
            <rect className="block" {...box} rx={3} fill={fills[index]} />
            {length <= Math.max(box.width, box.height) && (
              <text
                transform={`translate(${box.x + box.width / 2} ${box.y + box.height / 2}) rotate(${turn})`}
                fontSize={FONT}
                fill={ON_FILL}
              >
                {name}
              </text>
            )}
          </g>
        );
      })}
      <rect className="edge" {...place(0, 0, width, height)} />
    </svg>
  );
}
