import type { MarkedToken } from 'marked';
import { Fragment, lazy, Suspense, useMemo, type ReactNode } from 'react';
import { readProse, type Inset, type Token } from '../../formats/lesson/prose';

const Maths = lazy(() => import('./Maths'));

/** Of a text that came in a link, nothing may run or be fetched: HTML and pictures show as typed. */
const SAFE_ADDRESS = /^(https?:\/\/|#\/)/;

/** A page that is embedded in another keeps to its lesson. */
const staysHere = (address: string) => address.startsWith('#') && window.top === window;

interface Props {
  text: string;
  /** Without paragraphs round it. */
  inline?: boolean;
  /** Shows a term or a figure. */
  inset: (inset: Inset) => ReactNode;
}

export function Markdown({ text, inline, inset }: Props) {
  const tokens = useMemo(() => readProse(text), [text]);
  const all = (list: Token[] = []) => list.map((token, at) => <Fragment key={at}>{one(token)}</Fragment>);
  const starred = (words: string) => words.replaceAll('∗', '*');

  function one(any: Token): ReactNode {
    const token = any as MarkedToken | Inset;
    switch (token.type) {
      case 'maths':
      case 'display':
        return (
          <Suspense fallback="…">
            <Maths tex={token.text} display={token.type === 'display'} />
          </Suspense>
        );
      case 'term':
      case 'figure':
        return inset({ ...token, text: starred(token.text) });
      case 'paragraph':
        return inline ? all(token.tokens) : <p>{all(token.tokens)}</p>;
      case 'heading':
        return <h3>{all(token.tokens)}</h3>;
      case 'blockquote':
        return <blockquote>{all(token.tokens)}</blockquote>;
      case 'list': {
        const items = token.items.map((item, at) => <li key={at}>{all(item.tokens)}</li>);
        return token.ordered ? <ol start={token.start || 1}>{items}</ol> : <ul>{items}</ul>;
      }
      case 'table': {
        const row = (cells: typeof token.header, Cell: 'th' | 'td', key: number) => (
          <tr key={key}>
            {cells.map((cell, at) => (
              <Cell key={at}>{all(cell.tokens)}</Cell>
            ))}
          </tr>
        );
        return (
          <table>
            <thead>{row(token.header, 'th', 0)}</thead>
            <tbody>{token.rows.map((cells, at) => row(cells, 'td', at))}</tbody>
          </table>
        );
      }
      case 'strong':
        return <b>{all(token.tokens)}</b>;
      case 'em':
        return <em>{all(token.tokens)}</em>;
      case 'codespan':
        return <code>{starred(token.text)}</code>;
      case 'code':
        return <pre>{starred(token.text)}</pre>;
      case 'link':
        if (!SAFE_ADDRESS.test(token.href)) return all(token.tokens);
        return (
          <a href={token.href} target={staysHere(token.href) ? undefined : '_blank'} rel="noreferrer">
            {all(token.tokens)}
          </a>
        );
      case 'br':
        return <br />;
      case 'text':
        return token.tokens ? all(token.tokens) : starred(token.text).replaceAll(' × ', '\u00a0×\u00a0');
      case 'escape':
        return token.text;
      default:
        return starred(token.raw);
    }
  }
  return all(tokens);
}
