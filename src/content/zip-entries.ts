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

const SIGNATURE = { entry: 0x02014b50, end: 0x06054b50, zip64Locator: 0x07064b50 };
const METHOD = { stored: 0, deflate: 8 };
const END_BYTES = 22;
const ENTRY_BYTES = 46;
const MAX_COMMENT_BYTES = 0xffff;
/** In place of a size or an offset, says that the number is in the zip64 field. */
const SEE_ZIP64 = 0xffffffff;

/** Reads a zip's directory, and unpacks nothing yet. */
export function zipEntries(bytes: Uint8Array, file: string): ZipEntry[] {
  const zip = new ZipReader(bytes, file);
  const entries: ZipEntry[] = [];
  let { at, count } = zip.directory();
  for (; count > 0; count--) {
    entries.push(zip.entry(at));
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

  directory(): { at: number; count: number } {
    const last = this.bytes.length - END_BYTES;
    for (let end = last; end >= Math.max(0, last - MAX_COMMENT_BYTES); end--) {
      if (this.number(end, 4) !== SIGNATURE.end) continue;
      if (end < 20 || this.number(end - 20, 4) !== SIGNATURE.zip64Locator) {
        return { at: this.number(end + 16, 4), count: this.number(end + 10, 2) };
      }
      const end64 = this.number(end - 12, 8);
      return { at: this.number(end64 + 48, 8), count: this.number(end64 + 32, 8) };
    }
    throw this.fault("this is not a zip file, or its end is missing");
  }

  entry(at: number): ZipEntry {
    if (this.number(at, 4) !== SIGNATURE.entry) throw this.fault("the zip's list of files is damaged");
    const nameBytes = this.slice(at + ENTRY_BYTES, this.number(at + 28, 2));
    const name = decodeUnicode(nameBytes, "utf-8") ?? decodeCodePage437(nameBytes);
    const readWide = this.zip64Reader(at + ENTRY_BYTES + nameBytes.length, this.number(at + 30, 2));
    const [size, packedSize, header] = [readWide(at + 24), readWide(at + 20), readWide(at + 42)];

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

  /** Reads an entry's size, packed size and offset, in that order. Those past 32 bits are in its zip64 field. */
  private zip64Reader(extras: number, length: number): (at: number) => number {
    let field = extras;
    while (field + 4 <= extras + length && this.number(field, 2) !== 1) field += 4 + this.number(field + 2, 2);
    let taken = 0;
    return (at) => (this.number(at, 4) === SEE_ZIP64 ? this.number(field + 4 + 8 * taken++, 8) : this.number(at, 4));
  }

  private slice(at: number, length: number): Uint8Array {
    if (at + length > this.bytes.length) throw this.fault("the zip is cut short or damaged");
    return this.bytes.subarray(at, at + length);
  }

  private fault(reason: string): Fault {
    return new Fault(reason, { file: this.file });
  }
}
