import type { LucideIcon } from 'lucide-react';
import type { ButtonHTMLAttributes } from 'react';

interface Props extends ButtonHTMLAttributes<HTMLButtonElement> {
  label: string;
  Icon: LucideIcon;
  /** Shows the label beside the icon, not only on hover. */
  worded?: boolean;
}

export function IconButton({ label, Icon, worded = false, className = '', ...rest }: Props) {
  return (
    <button
      type="button"
      title={label}
      aria-label={label}
      className={`${worded ? '' : 'icon'} ${className}`}
      {...rest}
    >
      <Icon size={15} aria-hidden />
      {worded && <span>{label}</span>}
    </button>
  );
}
