import { EditorState, type Extension, type StateEffect, type Text } from "@codemirror/state";
import { computed, type Signal, signal } from "@preact/signals";
import { Fault } from "../../../base/fault.ts";
import type { Limits } from "../../../base/limits.ts";
import { type FileSystem, whenFetched } from "../../../content/file-system.ts";
import { readText } from "../../../content/text.ts";
import { TEST_FILE } from "../protocol.ts";
import type { Project } from "../workspace/project.ts";
import { sameBytes } from "../workspace/store.ts";

interface Stored {
  /** Nothing if the file has been deleted. */
  bytes?: Uint8Array;
  text: string;
}

function readStored(files: FileSystem, path: string, limits: Limits): Promise<Stored> {
  return whenFetched(() => ({ bytes: files.read(path), text: readText(files, path, limits) ?? "" }));
}

/** A file in the editor, with its own history and selection. */
export class SourceFile {
  readonly state: Signal<EditorState>;
  scroll?: StateEffect<unknown>;
  /** The stored file has changed under edits that are not saved. */
  readonly outdated = signal(false);
  /** The stored file has been deleted or renamed, so the editor may hold the only copy. */
  readonly gone = signal(false);
  readonly dirty = computed(() => !this.state.value.doc.eq(this.saved.value));
  readonly readOnly: boolean;
  private readonly saved: Signal<Text>;

  /** A file that a mission sees but that is not the project's own is opened read-only, and so is a test. */
  static async open(project: Project, path: string, extensions: Extension): Promise<SourceFile> {
    const own = project.store.files.value.find(path) !== undefined;
    const stored = await readStored(own ? project.store.files.value : project.files.value, path, project.limits);
    if (!stored.bytes) throw new Fault("there is no such file", { file: path });
    return new SourceFile(project, path, own, stored, [
      extensions,
      EditorState.readOnly.of(!own || TEST_FILE.test(path)),
    ]);
  }

  private constructor(
    readonly project: Project,
    readonly path: string,
    private readonly own: boolean,
    private base: Stored,
    extensions: Extension,
  ) {
    const state = EditorState.create({ doc: base.text, extensions });
    this.state = signal(state);
    this.saved = signal(state.doc);
    this.readOnly = state.readOnly;
  }

  get text(): string {
    return this.state.value.doc.toString();
  }

  /** Whether these are the bytes that it was last read from or saved as. */
  cameFrom(bytes: Uint8Array | undefined): boolean {
    return sameBytes(bytes, this.base.bytes);
  }

  /** In UTF-8, with the line ends that the file came with. */
  get bytes(): Uint8Array {
    const old = this.base.bytes ?? new Uint8Array();
    const lineEnd = old[old.indexOf(0x0a) - 1] === 0x0d ? "\r\n" : "\n";
    return new TextEncoder().encode(this.state.value.doc.sliceString(0, undefined, lineEnd));
  }

  /** False if the stored file has changed meanwhile, unless the author has chosen to `overwrite` it. */
  async save(overwrite = false): Promise<boolean> {
    const { store } = this.project;
    const [{ doc }, { bytes }] = [this.state.value, this];
    const known = this.gone.value ? undefined : this.base.bytes;
    const base = overwrite ? await this.project.read(this.path) : known;
    this.outdated.value = !(await store.write(this.path, bytes, base));
    if (this.outdated.value) return false;
    this.base = { bytes, text: doc.toString() };
    this.saved.value = doc;
    this.gone.value = false;
    return true;
  }

  /** Takes up a change in the stored file, through `replace`. Edits that are not saved stay, unless `discard`. */
  async refresh(replace: (text: string) => void, discard = false): Promise<void> {
    if (!this.own) return;
    const stored = await readStored(this.project.store.files.value, this.path, this.project.limits);
    const changed = !this.cameFrom(stored.bytes);
    this.gone.value = !stored.bytes;
    this.outdated.value = changed && !discard && !this.gone.value && this.dirty.value && stored.text !== this.text;
    if (this.gone.value || this.outdated.value || !(changed || discard)) return;
    replace(stored.text);
    this.base = stored;
    this.saved.value = this.state.value.doc;
  }
}
