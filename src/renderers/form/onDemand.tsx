"use client";

import {
  createElement,
  Suspense,
  use,
  useEffect,
  useReducer,
  type ComponentType,
  type ReactNode,
} from "react";
import { formMessages } from "../../i18n/en/form.js";
import { useMessages } from "../../i18n/react/context.js";
import { OnDemand } from "../../values/OnDemand.js";

/** The parts that many forms never draw, and what only a validation needs. */
export const extras = new OnDemand(() => import("./extras.js"));

type Extras = NonNullable<typeof extras.loaded>;

let attempt: Promise<unknown> | undefined;

/** Settles either way, so that a failed download costs only the fields that needed it. */
function loadExtras(): Promise<unknown> {
  return (attempt ??= extras.load().catch(() => {}));
}

function Placeholder({ onLoaded }: { onLoaded: () => void }): ReactNode {
  // React would hold a fallback on show for 300 ms. An ordinary render replaces it at once.
  useEffect(() => void loadExtras().then(onLoaded), [onLoaded]);
  return <div className="ft-placeholder" aria-busy="true" />;
}

function Failure({ onLoaded }: { onLoaded: () => void }): ReactNode {
  const messages = useMessages("form", formMessages);
  function retry(): void {
    attempt = undefined;
    void loadExtras().then(onLoaded);
  }
  return (
    <div className="ft-notice ft-draft" data-tone="danger" role="alert">
      {messages.widgetFailed}
      <button type="button" className="ft-button" data-size="s" onClick={retry}>
        {messages.retry}
      </button>
    </div>
  );
}

/** A component from `extras`, which is drawn at once if they are there and else when they arrive. */
export function onDemand<Props extends object>(
  pick: (loaded: Extras) => ComponentType<Props>,
): ComponentType<Props> {
  function Loaded({ props, onLoaded }: { props: Props; onLoaded: () => void }): ReactNode {
    // Suspending keeps a server's markup in place until it can be hydrated. React expects a render
    // that has suspended to read the same promise when it finishes.
    if (!extras.loaded || attempt) use(loadExtras());
    return extras.loaded ? (
      createElement(pick(extras.loaded), props)
    ) : (
      <Failure onLoaded={onLoaded} />
    );
  }
  return function OnDemandPart(props: Props): ReactNode {
    const [, redraw] = useReducer((count: number) => count + 1, 0);
    return (
      <Suspense fallback={<Placeholder onLoaded={redraw} />}>
        <Loaded props={props} onLoaded={redraw} />
      </Suspense>
    );
  };
}
