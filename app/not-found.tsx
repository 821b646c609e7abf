import { MapPinOff } from "lucide-react";
import { LinkButton } from "./ui/button.tsx";
import { PageFrame } from "./ui/frame.tsx";
import { EmptyState } from "./ui/states.tsx";

export default function NotFound() {
  return (
    <PageFrame>
      <EmptyState
        icon={MapPinOff}
        title="There is no such page"
        action={<LinkButton href="/">Go to your rosters</LinkButton>}
      >
        Check the address, or ask whoever sent it for a new link.
      </EmptyState>
    </PageFrame>
  );
}
