"use client";

import { useId, type ReactNode } from "react";
import { rangeError, type MomentContext } from "./readMoment.js";
import { offsetName } from "./zoneChoices.js";

interface RepeatedHourProps {
  /** The two instants, the earlier first. */
  moments: Date[];
  value: Date;
  context: MomentContext;
  isLocked: boolean;
  onPick: (moment: Date) => void;
}

/** Lets the user say which of a repeated hour's two instants they mean. */
export function RepeatedHour(props: RepeatedHourProps): ReactNode {
  const { moments, value, context, isLocked, onPick } = props;
  const { messages, zone } = context;
  const id = useId();
  return (
    <div className="ft-repeated-hour" role="radiogroup" aria-labelledby={id}>
      <span id={id}>{messages.repeatedTime}</span>
      {moments.map((moment, index) => {
        const offset = offsetName(moment.getTime(), zone);
        return (
          <label key={offset} className="ft-choice">
            <input
              type="radio"
              className="ft-check"
              name={id}
              // The value may have milliseconds that the wall clock doesn't show.
              checked={Math.abs(moment.getTime() - value.getTime()) < 1000}
              disabled={isLocked || Boolean(rangeError(moment, context))}
              onChange={() => onPick(moment)}
            />
            {index === 0 ? messages.earlierTime(offset) : messages.laterTime(offset)}
          </label>
        );
      })}
    </div>
  );
}
