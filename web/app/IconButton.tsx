import type { ComponentProps } from "preact";

/** A button whose children are the strokes of a picture, 20 by 20. */
export function IconButton({
  label,
  children,
  ...rest
}: ComponentProps<"button"> & { label: string }) {
  return (
    <button type="button" class="icon" aria-label={label} title={label} {...rest}>
      <svg viewBox="0 0 20 20" aria-hidden="true">
        {children}
      </svg>
    </button>
  );
}

export function RemoveButton({ label, onClick }: { label: string; onClick: () => void }) {
  return (
    <IconButton label={label} onClick={onClick}>
      <path d="M5 5l10 10M15 5L5 15" />
    </IconButton>
  );
}
