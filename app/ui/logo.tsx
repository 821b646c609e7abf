export function Logo() {
  return (
    <svg viewBox="0 0 24 24" aria-hidden="true" className="size-6 shrink-0 fill-white">
      <rect width="24" height="24" rx="6" className="fill-primary" />
      <rect x="5" y="5" width="6" height="6" rx="1.5" />
      <rect x="13" y="5" width="6" height="6" rx="1.5" opacity=".55" />
      <rect x="5" y="13" width="6" height="6" rx="1.5" opacity=".55" />
      <circle cx="16" cy="16" r="3" />
    </svg>
  );
}
