import { Check, Copy } from 'lucide-react';
import { useState } from 'react';
import { formatNumber } from '../../formats/numbers';
import { IconButton } from '../../views/IconButton';
import { attempt } from '../notices';
import { MAX_LINK_LENGTH } from '../project/link';

/** A link and its embedding, to copy. `instead` is what to send if it is too long. */
export function LinkFields({ link, instead }: { link: string; instead: string }) {
  if (link.length > MAX_LINK_LENGTH)
    return (
      <p className="callout warning">
        This input is too large for a link: it would take {formatNumber(link.length)} characters, and links
        past {formatNumber(MAX_LINK_LENGTH)} get cut on the way. Send {instead} instead.
      </p>
    );
  const embedded = `${link}${/#.*\?/.test(link) ? '&amp;' : '?'}embed`;
  return (
    <>
      <CopyField label="Link" text={link} />
      <CopyField
        label="Embed"
        text={`<iframe src="${embedded}" width="1000" height="640" title="Kiln"></iframe>`}
      />
    </>
  );
}

function CopyField({ label, text }: { label: string; text: string }) {
  const [copied, setCopied] = useState('');
  const copy = async () => {
    await navigator.clipboard.writeText(text);
    setCopied(text);
  };
  return (
    <div className="row copy">
      <label>
        <span>{label}</span>
        <input type="text" readOnly value={text} onFocus={({ target }) => target.select()} />
      </label>
      <IconButton
        label={`Copy ${label.toLowerCase()}`}
        Icon={copied === text ? Check : Copy}
        onClick={() => attempt(copy(), 'It could not be copied; select it and copy it yourself.')}
      />
    </div>
  );
}
