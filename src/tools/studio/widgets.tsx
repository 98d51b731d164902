import type { ButtonHTMLAttributes, ComponentChildren } from "preact";
import { useCallback } from "preact/hooks";
import { ICONS } from "../../ui/icons.ts";

/** The shared icons, and those that only the studio needs. */
const STUDIO_ICONS = {
  ...ICONS,
  start: "M6 5v14M19 5l-9 7 9 7z",
  stepBack: "M12 6l-6 6 6 6M19 6l-6 6 6 6",
  stepOn: "M5 6l6 6-6 6M12 6l6 6-6 6",
  plus: "M12 5v14M5 12h14",
  minus: "M5 12h14",
  record: "M12 4a8 8 0 100 16 8 8 0 000-16zM12 10.5a1.5 1.5 0 100 3 1.5 1.5 0 000-3z",
  download: "M12 4v11M7 10l5 5 5-5M5 20h14",
  copy: "M9 9h11v11H9zM5 15H4V4h11v1",
  upload: "M12 15V4M7 9l5-5 5 5M5 20h14",
  bin: "M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13M10 11v5M14 11v5",
  picture: "M3 5h18v14H3zM3 17l6-6 5 5 2-2 5 4M16 9v.1",
  note: "M12 3a9 9 0 100 18 9 9 0 000-18zM12 11v5.5M12 7.6v.1",
};

type IconName = keyof typeof STUDIO_ICONS;
type ButtonProps = ButtonHTMLAttributes<HTMLButtonElement> & { icon?: IconName };

export const Icon = ({ name }: { name: IconName }) => (
  <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
    <path d={STUDIO_ICONS[name]} />
  </svg>
);

export const Button = ({ icon, children, ...rest }: ButtonProps) => (
  <button type="button" {...rest}>
    {icon && <Icon name={icon} />}
    {children}
  </button>
);

/** A button that shows only an icon. */
export const Tool = ({ label, keys, ...rest }: ButtonProps & { label: string; keys?: string }) => (
  <Button class="tool quiet" aria-label={label} title={keys ? `${label} (${keys})` : label} {...rest} />
);

/** What a panel says when it has nothing to list. */
export const Empty = ({ children }: { children: ComponentChildren }) => (
  <p class="empty">
    <span>{children}</span>
  </p>
);

/** Puts an element that is not Preact's in the page: the editor, the view, or a part shared with the player. */
export function Embedded({ node }: { node: Element }) {
  return <div class="contents" ref={useCallback((holder: Element | null) => holder?.append(node), [node])} />;
}
