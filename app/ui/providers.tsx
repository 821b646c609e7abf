"use client";

import { Tooltip } from "radix-ui";
import type { CSSProperties, ReactNode } from "react";
import { Toaster } from "sonner";

const TOAST_COLORS = {
  "--normal-bg": "var(--color-raised)",
  "--normal-text": "var(--color-ink)",
  "--normal-border": "var(--color-line-strong)",
  fontFamily: "inherit",
} as CSSProperties;

export function Providers({ children }: { children: ReactNode }) {
  return (
    <Tooltip.Provider delayDuration={400}>
      {children}
      <Toaster
        position="bottom-center"
        offset={64}
        mobileOffset={{ bottom: 72 }}
        className="print:hidden"
        style={TOAST_COLORS}
        toastOptions={{
          classNames: {
            toast: "pointer-events-auto",
            title: "whitespace-pre-line",
            description: "whitespace-pre-line text-muted!",
          },
        }}
      />
    </Tooltip.Provider>
  );
}
