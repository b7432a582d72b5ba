import { nameToPath, startsWith, type Path } from "../../../base/path.js";
import { ProviderError, toProviderError, ValidationError } from "../errors.js";
import { precondition, readWritten } from "../http/reply.js";
import type { Call, WriteCall } from "../presets/preset.js";
import type { DataRecord, Id } from "../provider.js";
import { readKeyFor } from "../writtenFields.js";
import type { RestConnection } from "./restConnection.js";
import type { UpdateMethod } from "./restOptions.js";
import { updateRemote } from "./updateRemote.js";

/** A complaint about `data.title` belongs to the form's `title`, and one about an added `tag_ids` to `tags`. */
function onOwnFields(
  error: unknown,
  wrapper: Path,
  fields: DataRecord,
  written: DataRecord,
): unknown {
  if (!(error instanceof ProviderError) || error.kind !== "invalid") return error;
  const errors = error.errors.map(({ path, message }) => {
    const inner = startsWith(path, wrapper) ? path.slice(wrapper.length) : path;
    const [key] = inner;
    const isAdded = typeof key === "string" && key in written && !(key in fields);
    const own = isAdded ? readKeyFor(key, Object.keys(fields)) : undefined;
    return { path: own === undefined ? inner : [own], message };
  });
  return new ValidationError(errors, { status: error.status, detail: error.detail });
}

/** Creates and updates the records of one REST provider. */
export class RestWrites {
  private readonly connection: RestConnection;
  /** By resource, the method that worked after the preset's first was not allowed. */
  private readonly methods = new Map<string, UpdateMethod>();

  constructor(connection: RestConnection) {
    this.connection = connection;
  }

  create(record: DataRecord, call: Call): Promise<DataRecord> {
    return this.write("POST", record, record, call);
  }

  async update(id: Id, record: DataRecord, previous: DataRecord, call: Call): Promise<DataRecord> {
    const { settings, preset } = this.connection;
    const updateBy = (method: UpdateMethod): Promise<DataRecord> =>
      updateRemote({
        record,
        previous,
        isPatch: method === "PATCH" || preset.mergesPut === true,
        versionField: call.versionField,
        write: (fields, base) =>
          this.write(method, fields, record, { ...call, id, previous: base }),
      });
    const known = settings.updateMethod ?? this.methods.get(call.resource);
    if (known) return updateBy(known);
    const [first, second] = preset.updateMethods;
    try {
      return await updateBy(first);
    } catch (error) {
      if (!second || toProviderError(error).status !== 405) throw error;
      const stored = await updateBy(second);
      this.methods.set(call.resource, second);
      return stored;
    }
  }

  /** Sends `fields`. `record` is what is taken to be stored if the reply holds none. */
  private async write(
    method: string,
    fields: DataRecord,
    record: DataRecord,
    call: WriteCall,
  ): Promise<DataRecord> {
    const { preset, envelope, pathOf, send } = this.connection;
    const { id, previous, model } = call;
    const wrapper = nameToPath(envelope.request ?? "");
    const written = preset.writeFields?.(fields, call) ?? fields;
    const request = {
      method,
      path: pathOf(call, id),
      headers: previous && precondition(previous),
      body: wrapper.reduceRight<unknown>((inner, key) => ({ [key]: inner }), written),
      digits: { previous, model },
    };
    const reply = await send(request, call).catch((error: unknown) => {
      throw onOwnFields(error, wrapper, fields, written);
    });
    return readWritten(reply, record, { ...call, name: envelope.record });
  }
}
