import type { Query } from "../../query.js";
import { hasFailedWith } from "../errors.js";
import type { Params, Reply } from "../http/client.js";
import { httpPaging } from "../http/httpPaging.js";
import { readChunk } from "../http/listReply.js";
import type { Call } from "../presets/preset.js";
import { identifierOf, type ListResult, type ReadOptions } from "../provider.js";
import type { Dialect } from "./dialect.js";
import { createListMemories, type ListMemory } from "./ListMemory.js";
import { defaultLocalLimit, listRemote } from "./listRemote.js";
import type { RestConnection } from "./restConnection.js";
import type { ParamNames } from "./restDialect.js";
import { namesPosition, restWords, type Reach } from "./restWords.js";
import { findOffset, jsonServer1Paging, mayBeCutOff, pagingInLink } from "./shownPaging.js";

type ListCall = Call & ReadOptions;

interface Exchange {
  reply: Reply;
  place: Params;
  sizing: Params;
  /** Asks for the same list with other paging parameters. */
  request: (paging: Params) => Promise<Reply>;
}

/** Ends a read that has been paging in the wrong way, so that it can start again. */
class OtherPaging extends Error {}

function isNarrowedOrSorted({ filters = {}, sort = [], search = "" }: Query): boolean {
  return Object.keys(filters).length > 0 || sort.length > 0 || search !== "";
}

/** Reads the lists of one REST provider. */
export class RestLists {
  private readonly connection: RestConnection;
  private readonly localLimit: number;
  /** The app hasn't said how to page, so the preset's ways apply. */
  private readonly isPagedByPreset: boolean;
  private readonly memoryOf = createListMemories();
  /** By resource, the other paging that it has shown. */
  private readonly pagings = new Map<string, ParamNames>();
  /** The resources on which other offsets have been tried. */
  private readonly probed = new Set<string>();
  private readonly refusesTieBreak = new Set<string>();

  constructor(connection: RestConnection) {
    const { params = {}, localLimit = defaultLocalLimit } = connection.settings;
    this.connection = connection;
    this.localLimit = localLimit;
    this.isPagedByPreset = params !== "formtable" && !namesPosition(params);
  }

  /** A preset can only guess which sorts and filters an app allows, and some servers refuse the others. */
  async list(query: Query, call: ListCall): Promise<ListResult> {
    const isGuess = this.connection.settings.preset !== undefined && isNarrowedOrSorted(query);
    const reach = this.refusesTieBreak.has(call.resource) ? "noTieBreak" : "all";
    if (!isGuess) return this.read(query, call, reach);
    const unlessRefused = (error: unknown): undefined => {
      if (!hasFailedWith(error, "invalid")) throw error;
    };
    const result = await this.read(query, call, reach).catch(unlessRefused);
    if (result) return result;
    if (reach === "all" && query.sort?.length) {
      const untied = await this.read(query, call, "noTieBreak").catch(unlessRefused);
      if (untied) this.refusesTieBreak.add(call.resource);
      if (untied) return untied;
    }
    return this.read(query, call, "onlyPaging");
  }

  dialect(
    call: ListCall,
    reach: Reach = "all",
    onReply?: (exchange: Exchange) => Promise<void>,
  ): Dialect<Params> {
    const { connection, localLimit } = this;
    const paging = this.pagings.get(call.resource);
    const { position, size, ...words } = restWords(connection, call, { reach, paging });
    const open: Dialect<Params>["open"] = (parts) => {
      const path = connection.pathOf(call);
      const narrowing = parts.flat();
      const request = (more: Params): Promise<Reply> =>
        connection.send({ path, params: [...narrowing, ...more], signal: call.signal }, call);
      return httpPaging({
        request: async (place, sizing) => {
          const reply = await request([...this.withAlias(place), ...sizing]);
          await onReply?.({ reply, place, sizing, request });
          return reply;
        },
        key: JSON.stringify([path, narrowing]),
        position,
        size,
        envelope: connection.envelope,
        identifier: identifierOf(call),
        memory: this.memory(call.resource, paging),
        localLimit,
        doubtsEmpty: narrowing.length === 0 && !words.isStrict,
        advice: 'Set "preset", or "params.page", "params.offset" or "params.cursor".',
      });
    };
    return { ...words, open };
  }

  /** What was learnt under one way of paging doesn't hold for another. */
  private memory(resource: string, paging: ParamNames | undefined): ListMemory {
    return this.memoryOf(JSON.stringify([resource, paging]));
  }

  private withAlias(place: Params): Params {
    const { offsetAlias, params } = this.connection.preset;
    const offset = place.find(([name]) => name === params.offset)?.[1];
    if (!this.isPagedByPreset || offsetAlias === undefined || offset === undefined) return place;
    return [...place, [offsetAlias, offset]];
  }

  /** The paging that a reply shows the server to use, where that isn't the one that was tried. */
  private async pagingShownBy(exchange: Exchange, call: ListCall): Promise<ParamNames | undefined> {
    const { preset, settings, envelope } = this.connection;
    const { reply, place, sizing, request } = exchange;
    if (!this.isPagedByPreset) return undefined;
    const chunk = readChunk(reply, envelope);
    if (settings.preset !== undefined) return pagingInLink(chunk, preset.otherPagings ?? []);
    const shown = jsonServer1Paging(reply);
    if (shown || this.probed.has(call.resource)) return shown;
    if (place[0]?.[1] !== "1" || !mayBeCutOff(chunk, Number(sizing[0]?.[1]))) return undefined;
    const found = await findOffset(chunk, request, { envelope, identifier: identifierOf(call) });
    this.probed.add(call.resource);
    return found;
  }

  private async read(query: Query, call: ListCall, reach: Reach): Promise<ListResult> {
    const { resource } = call;
    const paging = this.pagings.get(resource);
    const dialect = this.dialect(call, reach, async (exchange) => {
      if (paging) return;
      const shown = this.pagings.get(resource) ?? (await this.pagingShownBy(exchange, call));
      if (!shown) return;
      this.pagings.set(resource, shown);
      throw new OtherPaging();
    });
    const memory = this.memory(resource, paging);
    try {
      return await listRemote(dialect, query, { ...call, localLimit: this.localLimit, memory });
    } catch (error) {
      if (!(error instanceof OtherPaging)) throw error;
      return this.read(query, call, reach);
    }
  }
}
