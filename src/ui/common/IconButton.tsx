import type { LucideIcon } from 'lucide-react';
import type { ComponentProps } from 'react';

interface Props extends ComponentProps<'button'> {
  readonly label: string;
  /** Its shortcut. */
  readonly hint?: string;
  readonly Icon: LucideIcon;
}

export function IconButton({ label, hint, Icon, ...rest }: Props) {
  return (
    <button
      type="button"
      className="button quiet"
      aria-label={label}
      title={hint ? `${label} (${hint})` : label}
      {...rest}
    >
      <Icon />
    </button>
  );
}
