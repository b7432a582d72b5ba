import { Inflate, ZipPassThrough } from "fflate";

/** A zip file, or a part of one, that is not as its format says. */
export class DamagedError extends Error {}

export interface Entry {
  /** Unpacked, as the directory states it. Reading fails if that proves untrue. */
  size: number;
  packedSize: number;
  offset: number;
  checksum: number;
  isDeflated: boolean;
  isEncrypted: boolean;
}

const signatures = { end: 0x06054b50, end64: 0x06064b50, entry: 0x02014b50 };
/** Stands for a number that is in the Zip64 record. */
const seeZip64 = 0xffffffff;
/** Deflate can grow data a thousandfold, so this bounds what one step unpacks. */
const pieceSize = 8192;

/**
 * A zip file whose parts are unpacked a piece at a time. fflate's own readers either unpack a part
 * whole or start a worker from a blob, which a strict content security policy forbids.
 */
export class Archive {
  /** By lower-case path. */
  readonly entries = new Map<string, Entry>();
  readonly #bytes: Uint8Array;
  readonly #view: DataView;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    let at = this.#findDirectory();
    while (this.#number(at, 4) === signatures.entry) at = this.#readEntry(at);
  }

  #number(at: number, length: 2 | 4 | 8): number {
    if (at < 0 || at + length > this.#bytes.length) throw new DamagedError();
    if (length === 8) return Number(this.#view.getBigUint64(at, true));
    return length === 2 ? this.#view.getUint16(at, true) : this.#view.getUint32(at, true);
  }

  #findDirectory(): number {
    let end = this.#bytes.length - 22;
    const earliest = end - 0xffff;
    while (this.#number(end, 4) !== signatures.end) {
      if (--end < earliest) throw new DamagedError();
    }
    const start = this.#number(end + 16, 4);
    if (start !== seeZip64) return start;
    const end64 = this.#number(end - 12, 8);
    if (this.#number(end64, 4) !== signatures.end64) throw new DamagedError();
    return this.#number(end64 + 48, 8);
  }

  /** Returns where the next entry starts. */
  #readEntry(at: number): number {
    const nameEnd = at + 46 + this.#number(at + 28, 2);
    const extrasEnd = nameEnd + this.#number(at + 30, 2);
    let zip64 = nameEnd;
    while (zip64 < extrasEnd && this.#number(zip64, 2) !== 1)
      zip64 += 4 + this.#number(zip64 + 2, 2);
    zip64 += 4;
    const widened = (field: number): number => {
      const value = this.#number(at + field, 4);
      if (value !== seeZip64) return value;
      zip64 += 8;
      return this.#number(zip64 - 8, 8);
    };
    const name = new TextDecoder().decode(this.#bytes.subarray(at + 46, nameEnd));
    this.entries.set(name.replaceAll("\\", "/").replace(/^\//, "").toLowerCase(), {
      size: widened(24),
      packedSize: widened(20),
      offset: widened(42),
      checksum: this.#number(at + 16, 4),
      isDeflated: this.#number(at + 10, 2) === 8,
      isEncrypted: this.#number(at + 8, 2) % 2 === 1,
    });
    return extrasEnd + this.#number(at + 32, 2);
  }

  /** A part's bytes, each piece with the share that has been unpacked. */
  *unpack(path: string): Generator<{ bytes: Uint8Array; share: number }> {
    const entry = this.entries.get(path.toLowerCase());
    if (!entry) throw new DamagedError();
    const { offset, packedSize, size } = entry;
    const start = offset + 30 + this.#number(offset + 26, 2) + this.#number(offset + 28, 2);
    const packed = this.#bytes.subarray(start, start + packedSize);

    const pieces: Uint8Array[] = [];
    const inflate = new Inflate((piece) => pieces.push(piece));
    // fflate exposes its CRC-32 only through this class.
    const check = new ZipPassThrough(path);
    check.ondata = () => {};
    let unpacked = 0;
    for (let at = 0; at < packed.length; at += pieceSize) {
      const piece = packed.subarray(at, at + pieceSize);
      try {
        if (entry.isDeflated) inflate.push(piece, at + pieceSize >= packed.length);
        else pieces.push(piece);
      } catch {
        throw new DamagedError();
      }
      for (const bytes of pieces.splice(0)) {
        unpacked += bytes.length;
        if (unpacked > size) throw new DamagedError();
        check.push(bytes, false);
        yield { bytes, share: unpacked / size };
      }
    }
    check.push(new Uint8Array(), true);
    if (unpacked !== size || check.crc >>> 0 !== entry.checksum) throw new DamagedError();
  }
}
