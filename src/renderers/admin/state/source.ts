"use client";

import type { Query, QueryClient } from "@tanstack/react-query";
import { useCallback, useEffect, useRef, useState } from "react";
import { isEqual, isSameValue } from "../../../base/equality.js";
import type { DataProvider, DataRecord, Id } from "../../../data/providers/provider.js";
import { addressOf } from "../../../data/providers/remote/checkedList.js";
import type { Bound } from "../resources/bind.js";

// A new `provider` may be the same data, made anew on each render, or another tenant's. Where its
// identity or URL doesn't tell, the two are asked for the record that is open.

export class SourceChanged extends Error {}

function isPlainlyOther(one: DataProvider, other: DataProvider): boolean {
  const hasIdentity = one?.identity !== undefined || other?.identity !== undefined;
  if (hasIdentity) return !isEqual(one?.identity, other?.identity);
  return (
    typeof one?.list === "function" &&
    typeof other?.list === "function" &&
    addressOf(one) !== addressOf(other)
  );
}

export interface Source {
  provider: DataProvider;
  /** Changes when the provider stands for other data, and all that was read must go. */
  generation: number;
  /** Starts a new generation. */
  renew: () => void;
}

/** The given provider, or the one before it if both have the same identity. */
export function useSource(given: DataProvider): Source {
  const [held, hold] = useState({ provider: given, generation: 0 });
  const renew = useCallback(() => hold((old) => ({ ...old, generation: old.generation + 1 })), []);
  if (held.provider === given) return { ...held, renew };
  if (isPlainlyOther(held.provider, given)) {
    const next = { provider: given, generation: held.generation + 1 };
    hold(next);
    return { ...next, renew };
  }
  return { ...held, provider: given?.identity === undefined ? given : held.provider, renew };
}

const isOfResource = ({ queryKey }: Query): boolean => String(queryKey[0]).startsWith("/");

/** Reads everything again through a new provider that may stand for the same data. */
export function useRereadOnChange(
  client: QueryClient,
  provider: DataProvider,
  props: object,
): void {
  const last = useRef({ provider, props, hasChanged: false });
  useEffect(() => {
    const before = last.current;
    if (before.props === props) return;
    last.current = { provider, props, hasChanged: before.provider !== provider };
    if (before.provider === provider) return;
    client.removeQueries({ type: "inactive" });
    // One that is made on each render must neither blank the screen nor keep a slow read from finishing.
    if (before.hasChanged) void client.invalidateQueries(undefined, { cancelRefetch: false });
    else void client.resetQueries({ predicate: isOfResource });
  }, [client, provider, props]);
}

/** Whether a record reads otherwise than it did because it now comes from elsewhere. */
export async function hasSourceChanged(
  known: { id: Id; record: DataRecord; resource: Bound },
  resource: Bound,
  latest: DataRecord | undefined,
): Promise<boolean> {
  if (known.resource.provider === resource.provider || isSameValue(known.record, latest))
    return false;
  const old = await known.resource.get(known.id).catch(() => undefined);
  return old !== undefined && !isSameValue(old, latest);
}
