import { Fault } from "../base/fault.ts";
import type { Limits } from "../base/limits.ts";
import type { FileSystem } from "../content/file-system.ts";
import { readText } from "../content/text.ts";
import type { HostFunction, LuaTable, LuaValue } from "../vm/values.ts";
import type { LuaVm } from "../vm/vm.ts";
import { isLibrary, LIBRARY } from "./library.ts";

/**
 * Runs Lua files. Our own libraries get one argument that a mission never sees, the `host` table,
 * so what they need of the engine adds no global. `lua/types/host.lua` describes it.
 */
export class Scripts {
  readonly host: LuaTable;
  /** The files that have been run. */
  readonly loaded = new Set<string>();
  private readonly modules = new Map<string, LuaValue>();

  constructor(
    private readonly vm: LuaVm,
    private readonly files: FileSystem,
    private readonly limits: Limits,
  ) {
    this.host = vm.createTable();
    this.offer("require", ([name]) => this.require(`Scripts/${name}.lua`));
  }

  /** Adds a function to `host`. */
  offer(name: string, body: HostFunction): void {
    this.host.set(name, this.vm.createFunction(body));
  }

  /** Returns false if there is no such file. */
  run(path: string): boolean {
    const file = this.files.find(path);
    if (file === undefined) return false;
    this.loaded.add(file);
    if (isLibrary(file)) this.require(file);
    else this.vm.load(readText(this.files, file, this.limits) ?? "", file).call();
    return true;
  }

  /** A library runs once, however many scripts ask for it. */
  private require(file: string): LuaValue {
    if (!this.modules.has(file)) {
      const source = LIBRARY[file];
      if (source === undefined) throw new Fault(`there is no library ${file}`);
      this.modules.set(file, this.vm.load(source, file).call(this.host)[0]);
    }
    return this.modules.get(file);
  }
}
