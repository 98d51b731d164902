// fflate's `unzipSync` checks no checksum, cannot tell a password from damage, and reads the directory for each file.
import { Fault } from "../base/fault.ts";
import { crc32 } from "./crc.ts";
import { decodeCodePage437, decodeUnicode } from "./encodings.ts";
import { openDeflated } from "./inflate.ts";

export interface ZipEntry {
  /** As the zip spells it, which may lead out of any folder. */
  name: string;
  size: number;
  unpack(): Uint8Array;
}

const SIGNATURE = { entry: 0x02014b50, end: 0x06054b50, zip64End: 0x06064b50, zip64Locator: 0x07064b50 };
const EXTRA_FIELD = { zip64: 0x0001, unicodePath: 0x7075 };
const METHOD = { stored: 0, deflate: 8 };
const END_BYTES = 22;
const ZIP64_END_BYTES = 56;
const ZIP64_LOCATOR_BYTES = 20;
const ENTRY_BYTES = 46;
const MAX_COMMENT_BYTES = 0xffff;
/** In place of a size or an offset, says that the number is in the zip64 field. */
const SEE_ZIP64 = 0xffffffff;

/** The list of entries, near the zip's end. */
interface Directory {
  at: number;
  count: number;
  /** Where the zip's offsets count from: past any bytes that were put before it, such as a program that unpacks it. */
  start: number;
}

/** Reads a zip's directory, and unpacks nothing yet. */
export function zipEntries(bytes: Uint8Array, file: string): ZipEntry[] {
  const zip = new ZipReader(bytes, file);
  const entries: ZipEntry[] = [];
  let { at, count, start } = zip.directory();
  for (; count > 0; count--) {
    entries.push(zip.entry(at, start));
    at += ENTRY_BYTES + zip.number(at + 28, 2) + zip.number(at + 30, 2) + zip.number(at + 32, 2);
  }
  return entries;
}

class ZipReader {
  constructor(
    private readonly bytes: Uint8Array,
    private readonly file: string,
  ) {}

  number(at: number, length: number): number {
    return this.slice(at, length).reduceRight((value, byte) => value * 256 + byte, 0);
  }

  directory(): Directory {
    const last = this.bytes.length - END_BYTES;
    let reason = "this is not a zip file, or its end is missing";
    for (let end = last; end >= Math.max(0, last - MAX_COMMENT_BYTES); end--) {
      if (!this.has(SIGNATURE.end, end)) continue;
      // The zip's comment may hold the same four bytes, so the search goes on.
      const directory = this.directoryBefore(end);
      if (directory) return directory;
      reason = "the zip's list of files is damaged";
    }
    throw this.fault(reason);
  }

  entry(at: number, start: number): ZipEntry {
    if (!this.has(SIGNATURE.entry, at)) throw this.fault("the zip's list of files is damaged");
    const name = this.nameOf(at);
    const readWide = this.zip64Reader(at);
    const [size, packedSize, header] = [readWide(at + 24), readWide(at + 20), start + readWide(at + 42)];

    const unpack = () => {
      const method = this.number(at + 10, 2);
      if (this.number(at + 8, 2) & 1) throw this.fault(`${name} needs a password; zip it again without one`);
      if (method !== METHOD.stored && method !== METHOD.deflate) {
        throw this.fault(`${name} is packed by method ${method}; zip it again with the usual method, deflate`);
      }
      const packed = this.slice(header + 30 + this.number(header + 26, 2) + this.number(header + 28, 2), packedSize);
      const damaged = () => this.fault(`${name} is damaged`);
      const bytes = method === METHOD.stored ? packed : openDeflated(packed, size, damaged)(new Uint8Array(size));
      if (bytes.length !== size || crc32(bytes) !== this.number(at + 16, 4)) throw damaged();
      return bytes;
    };
    return { name, size, unpack };
  }

  private directoryBefore(end: number): Directory | undefined {
    const end64 = this.zip64EndBefore(end);
    const [count, size, offset] =
      end64 === undefined
        ? [this.number(end + 10, 2), this.number(end + 12, 4), this.number(end + 16, 4)]
        : [this.number(end64 + 32, 8), this.number(end64 + 40, 8), this.number(end64 + 48, 8)];
    if (count === 0 && size === 0) return { at: offset, count, start: 0 };
    const at = [(end64 ?? end) - size, offset].find((at) => at >= offset && this.has(SIGNATURE.entry, at));
    return at === undefined ? undefined : { at, count, start: at - offset };
  }

  private zip64EndBefore(end: number): number | undefined {
    const locator = end - ZIP64_LOCATOR_BYTES;
    if (!this.has(SIGNATURE.zip64Locator, locator)) return undefined;
    return [locator - ZIP64_END_BYTES, this.number(locator + 8, 8)].find((at) => this.has(SIGNATURE.zip64End, at));
  }

  /** A Unicode Path field holds the checksum of the name that it stands for, in case a tool has since renamed the entry. */
  private nameOf(entry: number): string {
    const name = this.slice(entry + ENTRY_BYTES, this.number(entry + 28, 2));
    const field = this.extraField(entry, EXTRA_FIELD.unicodePath);
    const isCurrent = field && field.length > 5 && this.number(field.at + 1, 4) === crc32(name);
    const unicode = isCurrent ? decodeUnicode(this.slice(field.at + 5, field.length - 5), "utf-8") : undefined;
    return unicode ?? decodeUnicode(name, "utf-8") ?? decodeCodePage437(name);
  }

  /** Reads an entry's size, packed size and offset, in that order. Those past 32 bits are in its zip64 field. */
  private zip64Reader(entry: number): (at: number) => number {
    const field = this.extraField(entry, EXTRA_FIELD.zip64);
    let taken = 0;
    return (at) =>
      field && this.number(at, 4) === SEE_ZIP64 ? this.number(field.at + 8 * taken++, 8) : this.number(at, 4);
  }

  private extraField(entry: number, id: number): { at: number; length: number } | undefined {
    const first = entry + ENTRY_BYTES + this.number(entry + 28, 2);
    for (let at = first; at + 4 <= first + this.number(entry + 30, 2); at += 4 + this.number(at + 2, 2)) {
      if (this.number(at, 2) === id) return { at: at + 4, length: this.number(at + 2, 2) };
    }
    return undefined;
  }

  private has(signature: number, at: number): boolean {
    return at >= 0 && at + 4 <= this.bytes.length && this.number(at, 4) === signature;
  }

  private slice(at: number, length: number): Uint8Array {
    if (at + length > this.bytes.length) throw this.fault("the zip is cut short or damaged");
    return this.bytes.subarray(at, at + length);
  }

  private fault(reason: string): Fault {
    return new Fault(reason, { file: this.file });
  }
}
