import type { Metadata, Viewport } from "next";
import type { ReactNode } from "react";
import { RESTORE_THEME } from "./lib/theme.ts";
import { Providers } from "./ui/providers.tsx";
import "./theme.css";

export const metadata: Metadata = {
  title: { default: "Rotamend", template: "%s · Rotamend" },
  description: "Live staff rostering",
};

export const viewport: Viewport = { width: "device-width", initialScale: 1, viewportFit: "cover" };

export default function RootLayout({ children }: { children: ReactNode }) {
  return (
    <html lang="en" suppressHydrationWarning>
      <head>
        <script>{RESTORE_THEME}</script>
      </head>
      <body>
        <Providers>{children}</Providers>
      </body>
    </html>
  );
}
