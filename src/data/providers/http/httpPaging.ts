import { getOwn } from "../../../base/objects.js";
import { hasFailedWith } from "../errors.js";
import { isId, type DataRecord } from "../provider.js";
import type { ListMemory } from "../remote/ListMemory.js";
import { haveSameRows, pagingIgnored, type Chunk, type Paging } from "../remote/paging.js";
import type { Params, Reply } from "./client.js";
import { readChunk, type ListReply } from "./listReply.js";
import { isCount, positionInLink, type Position } from "./pagingParams.js";
import type { Envelope } from "./reply.js";
import { CursorWalk, type Step } from "./CursorWalk.js";

export interface HttpList {
  /** Sends the list's request, with these parameters added. */
  request: (position: Params, size: Params) => Promise<Reply>;
  /** Tells this list from the resource's others: its path and its other parameters. */
  key: string;
  position: Position;
  /** The parameter for the page size, if the server has one. */
  size: { name: string; max?: number | undefined } | undefined;
  envelope: Envelope;
  identifier: string;
  memory: ListMemory;
  /** The most rows to read only to get past them. */
  localLimit: number;
  /** Nothing narrows the list, and the server may not know these names. So an empty list is checked. */
  doubtsEmpty?: boolean;
  /** Names the setting that says how to page. */
  advice?: string;
}

const usualCursorPage = 100;

/** The server pages in another way than was thought, so the page must be asked for again. */
class PagingChanged extends Error {}

/** Pages one list by number, offset or cursor, and follows the server where it turns out to do otherwise. */
class HttpPages {
  private readonly list: HttpList;
  private readonly memory: ListMemory;
  private firstReply: ListReply | undefined;
  private walk: CursorWalk | undefined;

  constructor(list: HttpList) {
    this.list = list;
    this.memory = list.memory;
  }

  get position(): Position {
    return this.memory.position ?? this.list.position;
  }

  async read(page: number, size: number): Promise<Chunk> {
    const { position } = this;
    if (position.style === "cursor" || position.style === "none") {
      this.walk ??= new CursorWalk({
        step: (...place) => this.step(...place),
        cursors: this.cursorsOfList(),
        limit: this.list.localLimit,
      });
      return this.walk.read(page, size).catch((error: unknown) => {
        if (!(error instanceof PagingChanged)) throw error;
        return this.read(page, size);
      });
    }
    const isZeroUnknown = position.style === "page" && position.first === undefined;
    if (isZeroUnknown && !this.memory.isStartChecked) await this.checkStart(position.name, size);
    const chunk = await this.readNumbered(page, size);
    return this.position.style === position.style ? chunk : this.read(page, size);
  }

  /** Takes up the paging that the first page's link or cursor shows. */
  recover(): boolean {
    const { position } = this;
    const { link } = this.firstReply ?? {};
    const found =
      link && positionInLink(link, position.style === "none" ? undefined : position.name);
    if (!found) return false;
    this.memory.position = found;
    this.memory.honouredSizes = undefined;
    this.walk = undefined;
    return true;
  }

  private async fetch(position: Params, size: number | undefined): Promise<ListReply> {
    const name = this.memory.refusesSize ? undefined : this.list.size?.name;
    const sizing: Params = name === undefined || size === undefined ? [] : [[name, String(size)]];
    const reply = await this.list.request(position, sizing);
    const chunk = readChunk(reply, this.list.envelope);
    const current = this.position;
    if (current.style === "none") return chunk;
    // Airtable's `offset` is a token, which each reply gives for the next page.
    const token = chunk.link?.get(current.name) ?? getOwn(reply.body, current.name);
    if (typeof token !== "string" || token === "") return chunk;
    if (current.style !== "cursor" && isCount(token)) return chunk;
    if (current.style !== "cursor") this.memory.position = { style: "cursor", name: current.name };
    return { ...chunk, cursor: chunk.link ? token : (chunk.cursor ?? token) };
  }

  private async readNumbered(page: number, size: number): Promise<ListReply> {
    const { position } = this;
    if (position.style === "none") return this.fetch([], size);
    const first = position.style === "page" ? (position.first ?? 1) : 0;
    const number = position.style === "page" ? page - 1 + first : (page - 1) * size;
    const place: Params = [[position.name, String(number)]];
    if (page > 1) return this.fetch(place, size);

    const chunk = await this.fetch(place, size).catch((error: unknown) => {
      // A server whose offset is a token refuses the number 0.
      if (!hasFailedWith(error, "invalid") || position.style !== "offset") throw error;
      return this.fetch([], size);
    });
    this.firstReply = chunk;
    if (chunk.rows.length === 0 && this.list.doubtsEmpty) await this.checkEmpty();
    return chunk;
  }

  /** With no page named, every server gives its first. If that is page 0, its pages start there. */
  private async checkStart(name: string, size: number): Promise<void> {
    const pageAt = (place: Params): Promise<DataRecord[] | undefined> =>
      this.fetch(place, size).then(
        ({ rows }) => rows,
        (error: unknown) => {
          if (hasFailedWith(error, "invalid") || hasFailedWith(error, "notFound")) return undefined;
          throw error;
        },
      );
    const zeroth = await pageAt([[name, "0"]]);
    const first = await pageAt([[name, "1"]]);
    const { identifier } = this.list;
    if (zeroth?.length && !(first && haveSameRows(zeroth, first, identifier))) {
      const unnamed = await pageAt([]);
      const isFirst = unnamed && first && haveSameRows(unnamed, first, identifier);
      if (!isFirst) this.memory.position = { style: "page", name, first: 0 };
    }
    this.memory.isStartChecked = Boolean(zeroth?.length || first?.length);
  }

  /** json-server 1 takes a parameter that it doesn't know for a field, which no record has. */
  private async checkEmpty(): Promise<void> {
    const bare = await this.fetch([], undefined).catch((error: unknown) => {
      if (!hasFailedWith(error, "invalid")) throw error;
    });
    if (!bare || bare.rows.length === 0) return;
    this.memory.position = { style: "none" };
    this.memory.refusesSize = true;
  }

  private nextCursor(chunk: ListReply): string | undefined {
    const { position } = this;
    if (position.style !== "cursor" || chunk.hasMore === false) return undefined;
    if (position.lastRowKey === undefined) return chunk.cursor;
    const last = getOwn(chunk.rows.at(-1), position.lastRowKey);
    return isId(last) ? String(last) : undefined;
  }

  private cursorsOfList(): Map<number, string> {
    const { key } = this.list;
    if (this.memory.cursors?.list !== key) this.memory.cursors = { list: key, byOffset: new Map() };
    return this.memory.cursors.byOffset;
  }

  private async step(cursor: string | undefined, size: number, before: number): Promise<Step> {
    const { position } = this;
    const { localLimit, advice, size: sizing } = this.list;
    const isUnpaged = position.style === "none";
    const largest = sizing?.max ?? (isUnpaged ? localLimit : usualCursorPage);
    const asked = Math.min(isUnpaged ? largest : size, largest, this.memory.maxSize ?? Infinity);
    const chunk = await this.fetch(isUnpaged || !cursor ? [] : [[position.name, cursor]], asked);
    const { rows, total } = chunk;
    const next = this.nextCursor(chunk);
    if (next !== undefined && next !== cursor) return { rows, total, next };

    const isSized = sizing !== undefined && !this.memory.refusesSize;
    const isCutOff = isUnpaged && isSized && total === undefined && rows.length === asked;
    const isShortOfCount = rows.length > 0 && total !== undefined && before + rows.length < total;
    const hasMore = chunk.hasMore ?? (isShortOfCount || isCutOff);
    if (!hasMore || rows.length === 0) return { rows, total, next: undefined };
    this.firstReply = chunk;
    if (before === 0 && this.recover()) throw new PagingChanged();
    throw pagingIgnored(advice);
  }
}

export function httpPaging(list: HttpList): Paging {
  const pages = new HttpPages(list);
  const { style } = pages.position;
  const isWalked = style === "cursor" || style === "none";
  return {
    read: (page, size) => pages.read(page, size),
    recover: () => pages.recover(),
    maxSize: list.size?.max,
    hasFixedSize: !isWalked && list.size === undefined,
    isSteady: isWalked,
    isByCursor: style === "cursor",
    memory: list.memory,
    advice: list.advice,
  };
}
