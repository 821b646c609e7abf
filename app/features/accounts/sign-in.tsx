"use client";

import { useEffect, useState } from "react";
import { Notice } from "../../ui/states.tsx";
import { Doorway, SignInForm, TextButton } from "./forms.tsx";
import { nextPage } from "./next-page.ts";
import { ProviderSignIn } from "./provider.tsx";
import { AskForReset } from "./reset.tsx";
import { useVisitor } from "./visitor.ts";

const goOn = () => location.replace(nextPage(location.href));

const NoOwnerYet = () => (
  <Notice tone="accent">
    This installation has no owner yet. Open the link that Rotamend printed in the terminal when it
    started. If it is lost, start Rotamend again for a new one.
  </Notice>
);

export function SignIn() {
  const { data } = useVisitor();
  const [hasForgotten, setForgotten] = useState(false);
  useEffect(() => {
    if (data?.user) goOn();
  }, [data]);
  if (hasForgotten)
    return (
      <AskForReset
        title="Forgot your password?"
        below={<TextButton onClick={() => setForgotten(false)}>Back to signing in</TextButton>}
      />
    );
  return (
    <Doorway
      title="Sign in"
      about="New here? Ask a colleague for an invitation link."
      below={<TextButton onClick={() => setForgotten(true)}>Forgot your password?</TextButton>}
    >
      {/* The form stays, since people invited through the API may have joined before any owner. */}
      {data && !data.setUp && <NoOwnerYet />}
      {data?.provider && (
        <ProviderSignIn
          provider={data.provider}
          verb="Sign in"
          start={{ next: nextPage(location.href) }}
        />
      )}
      <SignInForm action="Sign in" onSignedIn={goOn} />
    </Doorway>
  );
}
