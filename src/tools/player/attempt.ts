import type { Limits } from "../../base/limits.ts";
import type { CampaignMission } from "../../content/campaign.ts";
import { prefetchMission } from "../../content/prefetch.ts";
import { LoadGroup } from "../../content/remote.ts";
import type { ScreenLayout } from "../../render/frame.ts";
import type { Sound } from "../../render/sound/index.ts";
import type { PlaybackUpdate } from "../../session/playback.ts";
import type { Snapshot } from "../../session/snapshot.ts";
import { button } from "../../ui/dom.ts";
import { icon } from "../../ui/icons.ts";
import type { Notices } from "../../ui/notices.ts";
import type { CampaignMenu } from "./campaign-menu.ts";
import { FileNotice } from "./file-notice.ts";
import { LoadingScreen } from "./loading-screen.ts";
import { openFault } from "./menus/fault.ts";
import { openResult } from "./menus/result.ts";
import type { PlayScreen } from "./play-screen.ts";
import type { Profile } from "./profile.ts";
import type { SaveOwner } from "./saves/index.ts";
import { MissionSaver } from "./saves/mission-saver.ts";

export interface AttemptOptions {
  root: HTMLElement;
  profile: Profile;
  sound: Sound;
  notices: Notices;
  campaignMenu: CampaignMenu;
  mission: CampaignMission;
  limits: Limits;
  play(mission: CampaignMission): void;
  settings(): void;
  quit(): void;
}

/** The engine is most of the download, and the menu does without it. */
export const loadEngine = () => Promise.all([import("../../stages/index.ts"), import("./play-screen.ts")]);

/** One go at one mission, from loading it to its result, with what it saves on the way. */
export class Attempt {
  private readonly loading: LoadingScreen;
  private readonly group = new LoadGroup({ onProgress: (progress) => this.loading.show(progress) });
  private readonly listening = new AbortController();
  private readonly fileNotice: FileNotice;
  private readonly owner: SaveOwner;
  private saver?: MissionSaver;
  private screen?: PlayScreen;
  private ended = false;
  private readonly restart = () => {
    this.saver?.forgetAnswers();
    this.options.play(this.options.mission);
  };

  constructor(private readonly options: AttemptOptions) {
    const { root, campaignMenu, mission, quit } = options;
    this.owner = { campaign: campaignMenu.campaign.id, script: mission.script };
    this.fileNotice = new FileNotice(options.notices);
    this.loading = new LoadingScreen(campaignMenu.campaign.name, mission.title, quit);
    root.append(this.loading.element);
    this.loading.element.focus();
    // A phone may close a hidden page with no further event.
    const { signal } = this.listening;
    document.addEventListener("visibilitychange", () => document.hidden && this.saver?.keepEarned(), { signal });
    window.addEventListener("pagehide", () => this.saver?.keepEarned(), { signal });
    this.load().catch((error: unknown) => this.fail(error));
  }

  get snapshot(): Snapshot | undefined {
    return this.screen?.snapshot;
  }

  /** Whether leaving now would cut a mission short. */
  get underway(): boolean {
    return this.screen !== undefined && !this.loading.element.isConnected && !this.ended;
  }

  pause(): void {
    if (!this.options.root.querySelector("dialog[open]")) this.screen?.command("pause");
  }

  get layout(): ScreenLayout | undefined {
    return this.screen?.layout;
  }

  /** Holds the mission until a dialog has closed. */
  waitFor(dialog: HTMLDialogElement): void {
    this.screen?.waitFor(dialog);
  }

  leave(): void {
    this.saver?.keepEarned();
    this.listening.abort();
    this.group.cancel();
    this.loading.element.remove();
    this.fileNotice.remove();
    this.screen?.destroy();
  }

  private async load(): Promise<void> {
    const { root, profile, sound, campaignMenu, limits, settings, quit } = this.options;
    const { files } = campaignMenu.campaign;
    const { script } = this.owner;
    const prefetched = prefetchMission(files, script, this.group, limits);
    const [[{ createSession }, { PlayScreen }]] = await Promise.all([loadEngine(), prefetched]);

    profile.saves.refresh();
    const variables = profile.saves.variables(this.owner);
    const earlierAnswers = profile.saves.answers.get(this.owner);
    const { language } = profile.settings;
    const session = await this.group.whenFetched(() =>
      createSession({ files, script, variables, earlierAnswers, language, limits }).start(),
    );
    if (this.group.cancelled) return;

    this.saver = new MissionSaver(profile.saves, this.owner, session);
    const onFrame = (frame: PlaybackUpdate) => this.frame(frame);
    const onFault = (error: unknown) => this.fail(error);
    this.screen = new PlayScreen({
      parent: root,
      profile,
      sound,
      session,
      settings,
      quit,
      restart: this.restart,
      onFrame,
      onFault,
    });
    await this.screen.play();
    this.loading.element.remove();
  }

  private frame({ events, snapshot }: PlaybackUpdate): void {
    const { root, campaignMenu, play, quit } = this.options;
    this.saver?.frame(events, snapshot);
    this.fileNotice.add(events);
    if (!snapshot.ending || this.ended) return;
    this.ended = true;
    const next = campaignMenu.nextAfter(this.owner.script);
    const actions = { next: next && (() => play(next)), restart: this.restart, quit };
    this.waitFor(openResult(root, this.screen?.result, campaignMenu.isWon(this.owner.script), actions));
  }

  private fail(error: unknown): void {
    if (this.group.cancelled) return;
    const { root, quit } = this.options;
    this.ended = true;
    const menu = button({ autofocus: true }, quit, icon("quit"), "Menu");
    this.loading.element.replaceChildren();
    this.waitFor(openFault(root, error, menu, button({}, this.restart, icon("restart"), "Try again")));
  }
}
