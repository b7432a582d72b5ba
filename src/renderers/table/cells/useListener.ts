"use client";

import { useEffect, type RefObject } from "react";
import { useStableCallback } from "../../../ui/hooks/useStableCallback.js";

interface ListenerOptions {
  /** Listens on the element's document, where the clipboard's events go. */
  onDocument?: boolean;
  capture?: boolean;
}

/** Listens on an element that another component draws. */
export function useListener<Kind extends Event>(
  ref: RefObject<HTMLElement | null>,
  type: keyof HTMLElementEventMap,
  handler: (event: Kind, element: HTMLElement) => void,
  { onDocument = false, capture = false }: ListenerOptions = {},
): void {
  const handle = useStableCallback(handler);
  useEffect(() => {
    const element = ref.current;
    if (!element) return undefined;
    const target: EventTarget = onDocument ? element.ownerDocument : element;
    const listener: EventListenerObject = { handleEvent: (event: Kind) => handle(event, element) };
    target.addEventListener(type, listener, capture);
    return () => target.removeEventListener(type, listener, capture);
  }, [ref, type, handle, onDocument, capture]);
}
