import { getOwn } from "../../../base/objects.js";
import { encodeSegment, httpClient, type HttpRequest, type Reply } from "../http/client.js";
import { createPreset } from "../presets/index.js";
import type { Call, Preset } from "../presets/preset.js";
import type { Id } from "../provider.js";
import { jsonServerFilter } from "./restDialect.js";
import type { RestEnvelope, RestOptions } from "./restOptions.js";

/** What the reads and writes of one REST provider share. */
export interface RestConnection {
  settings: RestOptions;
  preset: Preset;
  envelope: RestEnvelope;
  pathOf: (call: Call, id?: Id) => string;
  /** Resolves to a reply whose records are plain. */
  send: (request: HttpRequest, call: Call) => Promise<Reply>;
}

const noPreset: Preset = { params: {}, filter: jsonServerFilter, updateMethods: ["PUT"] };

function collectionPath({ resource, parentId }: Call, paths: RestOptions["paths"]): string {
  const own = getOwn(paths, resource);
  const path = typeof own === "string" ? own : resource.split("/").map(encodeSegment).join("/");
  const isNested = path.includes("{parent}");
  if (parentId !== undefined && !isNested) {
    throw new Error(
      `"${resource}" has a parent, but its path doesn't say which, so it would hold every parent's records. Set "paths", as in { "${resource}": "orders/{parent}/${resource}" }.`,
    );
  }
  if (parentId === undefined && isNested) {
    throw new Error(`The path of "${resource}" has a {parent}: pass a parentId.`);
  }
  return path.replaceAll("{parent}", () => encodeSegment(parentId)).replaceAll(/^\/|\/$/g, "");
}

export function restConnection(url: string, settings: RestOptions): RestConnection {
  const preset = settings.preset === undefined ? noPreset : createPreset(settings.preset);
  const { fixedParams = [], mediaType, readBody } = preset;
  const send = httpClient(url, { ...settings, csrf: settings.csrf ?? preset.csrf }, mediaType);
  const givenParams = new URLSearchParams(url.split("?")[1]);
  const isGiven = (name: string): boolean =>
    [...givenParams.keys()].some((given) => given.split("[")[0] === name);
  const fixed = fixedParams.filter(([name]) => !isGiven(name));

  return {
    settings,
    preset,
    envelope: { ...preset.envelope, ...settings.envelope },
    pathOf(call, id) {
      const segments = [collectionPath(call, settings.paths)];
      if (id !== undefined) segments.push(encodeSegment(id));
      const isUsual =
        id === undefined ? preset.trailingSlash !== undefined : preset.trailingSlash === "all";
      return `/${segments.join("/")}${(settings.trailingSlash ?? isUsual) ? "/" : ""}`;
    },
    async send(request, call) {
      const params = request.method === "DELETE" ? [] : [...(request.params ?? []), ...fixed];
      const reply = await send({ ...request, params });
      return readBody ? { ...reply, body: readBody(reply.body, call) } : reply;
    },
  };
}
