import { Component, type ReactNode, Suspense } from "react";
import { toast } from "sonner";
import { messageOf } from "../lib/api.ts";
import { ErrorState, Loading } from "../ui/states.tsx";

/** Shows a part of the page loading or failing, while the rest goes on working. */
export class Boundary extends Component<
  { children: ReactNode /** For a part that has no room of its own. */; quiet?: boolean },
  { error?: unknown }
> {
  override state: { error?: unknown } = {};

  static getDerivedStateFromError(error: unknown) {
    return { error };
  }

  override componentDidCatch(error: unknown) {
    if (this.props.quiet) toast.error(messageOf(error));
  }

  override componentDidUpdate({ children }: { children: ReactNode }) {
    if (this.props.quiet && this.state.error && children !== this.props.children)
      this.setState({ error: undefined });
  }

  override render() {
    const { quiet, children } = this.props;
    if (!this.state.error) return <Suspense fallback={!quiet && <Loading />}>{children}</Suspense>;
    return !quiet && <ErrorState error={this.state.error} onRetry={() => location.reload()} />;
  }
}
