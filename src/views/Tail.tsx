import { unescaped } from '../drawing/labels';

/** A name that loses its start when it is too long, since paths differ at their ends. */
export function Tail({ text }: { text: string | undefined }) {
  return (
    <span className="tail" title={text}>
      <bdi>{text && unescaped(text)}</bdi>
    </span>
  );
}
