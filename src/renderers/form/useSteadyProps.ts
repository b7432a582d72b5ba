"use client";

import { useInsertionEffect, useState } from "react";
import type { OptionSource } from "../../values/options.js";
import type { Upload } from "../types/WidgetProps.js";
import type { FormOptions } from "./options.js";

type Props = Pick<FormOptions<unknown>, "widgets" | "optionSources" | "upload">;

/** Hands on calls to the latest props, through functions that never change. */
class Relay {
  private latest: Props;
  private last: Props | undefined;

  constructor(props: Props) {
    this.latest = props;
  }

  take(props: Props): void {
    this.latest = props;
  }

  steadyFor(props: Props): Props {
    if (!this.last || !isAlike(this.last, props)) this.last = this.steady(props);
    return this.last;
  }

  private source(name: string, first: OptionSource): OptionSource {
    const current = (): OptionSource => this.latest.optionSources?.[name] ?? first;
    return {
      load: (request) => current().load(request),
      lookup: first.lookup && (async (request) => (await current().lookup?.(request)) ?? []),
    };
  }

  private steady({ widgets, optionSources, upload }: Props): Props {
    const sources = Object.entries(optionSources ?? {}).map(
      ([name, source]) => [name, this.source(name, source)] as const,
    );
    const relayUpload: Upload | undefined =
      upload && ((...given) => (this.latest.upload ?? upload)(...given));
    return { widgets, optionSources: Object.fromEntries(sources), upload: relayUpload };
  }
}

function isAlike(a: Props, b: Props): boolean {
  const outline = ({ widgets = {}, optionSources = {}, upload }: Props): unknown[] => [
    ...Object.entries(widgets).flat(),
    ...Object.keys(optionSources),
    upload === undefined,
  ];
  const [before, now] = [outline(a), outline(b)];
  return before.length === now.length && before.every((part, index) => part === now[index]);
}

/** Props that hosts write inline, made steady so that a host's render is not every field's. */
export function useSteadyProps({ widgets, optionSources, upload }: Props): Props {
  const props = { widgets, optionSources, upload };
  const [relay] = useState(() => new Relay(props));
  useInsertionEffect(() => relay.take(props));
  return relay.steadyFor(props);
}
