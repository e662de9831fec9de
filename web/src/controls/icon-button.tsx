import type { LucideIcon } from "lucide-preact";
import type { VNode } from "preact";

interface Props {
  label: string;
  icon: LucideIcon;
  pressed?: boolean;
  disabled?: boolean;
  onClick(): void;
}

export function IconButton({ label, icon: Icon, pressed, disabled, onClick }: Props): VNode {
  return (
    <button
      type="button"
      class="button icon-button"
      title={label}
      aria-label={label}
      aria-pressed={pressed}
      disabled={disabled}
      onClick={onClick}
    >
      <Icon size={18} />
    </button>
  );
}
