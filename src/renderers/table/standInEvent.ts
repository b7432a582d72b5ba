import type { SyntheticEvent } from "react";

/** `onSort` and `onPaginationChange` promise an event, and a call on the instance has none. */
export function standInEvent(): SyntheticEvent {
  const nativeEvent = new Event("change", { cancelable: true });
  return {
    nativeEvent,
    type: nativeEvent.type,
    timeStamp: nativeEvent.timeStamp,
    target: document.body,
    currentTarget: document.body,
    bubbles: false,
    cancelable: true,
    defaultPrevented: false,
    eventPhase: Event.NONE,
    isTrusted: false,
    preventDefault: () => nativeEvent.preventDefault(),
    isDefaultPrevented: () => nativeEvent.defaultPrevented,
    stopPropagation() {},
    isPropagationStopped: () => false,
    persist() {},
  };
}
