import { type ReactNode, useId, useRef } from 'react';

export interface MenuItem {
  readonly label: string;
  readonly hint?: string;
  /** A line is drawn above it. */
  readonly startsGroup?: boolean;
  readonly run: () => void;
}

interface Props {
  /** The button's content. */
  readonly children: ReactNode;
  readonly items: readonly MenuItem[];
  readonly className?: string;
  readonly title?: string;
}

const GAP = 4;

/** A button that opens a list of actions, on the side of the screen with more room. */
export function Menu({ children, items, className = 'button', title }: Props) {
  const id = useId();
  const button = useRef<HTMLButtonElement>(null);
  const place = (menu: HTMLElement) => {
    const box = button.current?.getBoundingClientRect();
    if (!box) return;
    const [below, leftSide] = [box.top < innerHeight / 2, box.left < innerWidth / 2];
    Object.assign(menu.style, {
      top: below ? `${box.bottom + GAP}px` : '',
      bottom: below ? '' : `${innerHeight - box.top + GAP}px`,
      left: leftSide ? `${box.left}px` : '',
      right: leftSide ? '' : `${innerWidth - box.right}px`,
      maxHeight: `${(below ? innerHeight - box.bottom : box.top) - 2 * GAP}px`,
      maxWidth: `${(leftSide ? innerWidth - box.left : box.right) - GAP}px`,
    });
  };
  return (
    <>
      <button ref={button} type="button" className={className} title={title} popoverTarget={id}>
        {children}
      </button>
      <div id={id} className="menu" popover="auto" onBeforeToggle={(event) => place(event.currentTarget)}>
        {items.map(({ label, hint, startsGroup, run }) => (
          <button
            key={label}
            type="button"
            className={startsGroup ? 'menu-item starts-group' : 'menu-item'}
            popoverTarget={id}
            popoverTargetAction="hide"
            onClick={run}
          >
            {label}
            {hint && <small>{hint}</small>}
          </button>
        ))}
      </div>
    </>
  );
}
