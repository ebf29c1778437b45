import 'temml/dist/Temml-Local.css';
import './maths.css';
import { useLayoutEffect, useRef } from 'react';
import temml from 'temml';

/** TeX, set as MathML. A fault shows in place, in red, with its cause. */
export default function Maths({ tex, display }: { tex: string; display: boolean }) {
  const holder = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    if (holder.current) temml.render(tex, holder.current, { displayMode: display, throwOnError: false });
  }, [tex, display]);
  return <span ref={holder} className={display ? 'maths display' : 'maths'} />;
}
