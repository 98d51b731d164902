import { Fault } from "../base/fault.ts";
import type { Limits } from "../base/limits.ts";
import type { FileSystem } from "../content/file-system.ts";
import { readText } from "../content/text.ts";
import { asFunction, asTable, type JsFunction, type LuaTable, type LuaValue } from "../vm/values.ts";
import type { LuaVm } from "../vm/vm.ts";
import { isLibrary, LIBRARY } from "./library.ts";

const SPACE_OR_COMMENT = /\s+|^#.*|--\[(=*)\[[\s\S]*?\]\1\]|--.*/gy;

/**
 * Runs Lua files. Our own libraries get one argument that a mission never sees, the `engine` table,
 * so what they need of the engine adds no global. `lua/types/private.lua` describes it.
 */
export class Scripts {
  readonly engine: LuaTable;
  /** The files that have been run. */
  readonly loaded = new Set<string>();
  private readonly modules = new Map<string, LuaValue>();

  constructor(
    private readonly vm: LuaVm,
    private readonly files: FileSystem,
    private readonly limits: Limits,
  ) {
    this.engine = vm.createTable();
    this.offer("require", ([name]) => this.require(String(name)));
  }

  /** Adds a function to `engine`. */
  offer(name: string, body: JsFunction): void {
    this.engine.set(name, this.vm.createFunction(body));
  }

  /** A field of the table that a library returned, such as `"Animate/scenes"`. Nothing if it is not loaded. */
  exported(library: string, name: string): LuaValue {
    return asTable(this.modules.get(library))?.get(name);
  }

  /** Calls such a field, if the library is loaded. */
  call(library: string, name: string, ...args: LuaValue[]): LuaValue {
    return asFunction(this.exported(library, name))?.call(...args)[0];
  }

  /** Returns false if there is no such file. */
  run(path: string): boolean {
    const file = this.files.find(path);
    if (file === undefined) return false;
    this.loaded.add(file);
    if (isLibrary(file)) this.require(file.slice("Scripts/".length, -".lua".length));
    else this.vm.load(readText(this.files, file, this.limits) ?? "", file).call();
    return true;
  }

  /** Whether a file holds nothing but comments and spaces. */
  isEmpty(path: string): boolean {
    const source = readText(this.files, path, this.limits) ?? "";
    let codeStart = 0;
    for (const { 0: passed, index } of source.matchAll(SPACE_OR_COMMENT)) codeStart = index + passed.length;
    return codeStart === source.length;
  }

  /** A library runs once, however many scripts ask for it. */
  private require(library: string): LuaValue {
    if (!this.modules.has(library)) {
      const file = `Scripts/${library}.lua`;
      const source = LIBRARY[file];
      if (source === undefined) throw new Fault(`there is no library ${file}`);
      this.modules.set(library, this.vm.load(source, file).call(this.engine)[0]);
    }
    return this.modules.get(library);
  }
}
