import { Wrench } from "lucide-react";
import { useSession } from "../../../session/hooks.ts";
import { Button } from "../../../ui/button.tsx";
import { EmptyState } from "../../../ui/states.tsx";

export function NoJobs() {
  const session = useSession();
  return (
    <EmptyState
      icon={Wrench}
      title="No jobs yet"
      action={<Button onClick={() => session.go("setup", "jobs")}>Add jobs</Button>}
    >
      Add the jobs first, and come back to describe them.
    </EmptyState>
  );
}
