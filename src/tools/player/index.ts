import { DEFAULT_LIMITS } from "../../base/limits.ts";
import type { CampaignMission } from "../../content/campaign.ts";
import type { CampaignList, ListedCampaign } from "../../content/campaign-list.ts";
import { loadCatalog } from "../../content/catalog.ts";
import { type DroppedList, openDropped } from "../../content/dropped.ts";
import { Loader } from "../../content/loader.ts";
import type { ScreenLayout } from "../../render/frame.ts";
import { Sound } from "../../render/sound/index.ts";
import type { Snapshot } from "../../session/snapshot.ts";
import { appear } from "../../ui/controls/presses.ts";
import { confirmFirst } from "../../ui/dialog.ts";
import { button } from "../../ui/dom.ts";
import { acceptDrops, type PickedFiles, readFiles } from "../../ui/dropping.ts";
import { Notices } from "../../ui/notices.ts";
import { Attempt, loadEngine } from "./attempt.ts";
import { BackButton, type BackResult } from "./back-button.ts";
import { CampaignMenu } from "./campaign-menu.ts";
import { openCampaigns } from "./menus/campaigns.ts";
import { openFault } from "./menus/fault.ts";
import { navigateMenus } from "./menus/navigation.ts";
import { openSettings } from "./menus/settings.ts";
import { Profile } from "./profile.ts";
import { titleScreen } from "./title-screen.ts";
import "./styles/title.css";

declare global {
  interface Window {
    /** For tests and the console: the mission on screen, and where its words and actors are, as of the last frame. */
    readonly moonstage?: { readonly snapshot: Snapshot | undefined; readonly layout: ScreenLayout | undefined };
  }
}

/** Fills `root` with the game: the menu of this site's campaigns, and the missions that it starts. */
export async function startPlayer(root: HTMLElement): Promise<void> {
  const player = new Player(root);
  const handle = {
    get snapshot() {
      return player.attempt?.snapshot;
    },
    get layout() {
      return player.attempt?.layout;
    },
  };
  Object.defineProperty(window, "moonstage", { value: Object.freeze(handle) });
  await player.addCampaigns(loadCatalog(document.baseURI, new Loader(), DEFAULT_LIMITS));
  // A failure here is met again, and shown, when a mission starts.
  loadEngine().catch(() => undefined);
}

class Player {
  attempt?: Attempt;
  private readonly notices = new Notices();
  private readonly profile = new Profile(this.notices);
  private readonly sound = new Sound();
  private readonly backButton = new BackButton(() => this.goBack());
  private menus: CampaignMenu[] = [];
  private menu?: CampaignMenu;
  /** What dropped files take over from the site. */
  private site: Pick<CampaignList, "data" | "limits"> = { limits: DEFAULT_LIMITS };
  private title?: HTMLElement;

  constructor(private readonly root: HTMLElement) {
    root.classList.add("moonstage", "player");
    root.append(this.notices.element);
    navigateMenus(root);
    void this.sound.prepare();
    acceptDrops(root, (files) => this.open(files));
    this.profile.addEventListener("change", () => this.profileChanged());
    this.profileChanged();
  }

  /** Adds campaigns to the menu, and shows the one that they open on. */
  async addCampaigns(loading: Promise<CampaignList | DroppedList>): Promise<void> {
    try {
      const list = await loading;
      if (await this.mayEndMission(list.open?.campaign.name)) await this.showCampaigns(list);
    } catch (error) {
      if (!this.attempt) this.showTitle();
      const dialog = openFault(
        this.root,
        error,
        button({ autofocus: true }, () => dialog.close(), "Close"),
      );
      this.attempt?.waitFor(dialog);
    }
  }

  /** Asks, if one is under way. */
  private mayEndMission(name: string | undefined): Promise<boolean> {
    const { root, attempt } = this;
    if (!attempt?.underway) return Promise.resolve(true);
    return new Promise((resolve) => {
      const warning = `Opening ${name ? `“${name}”` : "these files"} ends the mission that you are playing. What it has saved so far is kept.`;
      const dialog = confirmFirst(root, "Leave this mission?", warning, "Leave and open", () => resolve(true));
      dialog.addEventListener("close", () => resolve(false));
      attempt.waitFor(dialog);
    });
  }

  private async showCampaigns(list: CampaignList | DroppedList): Promise<void> {
    const { campaigns, open, faults, data, limits } = list;
    const { saves, droppedSaves } = this.profile;
    // A mission saves as it is left, and its edited script should find that save.
    if (this.attempt) this.showTitle();
    const added = campaigns.map((campaign) => {
      const menu = new CampaignMenu(campaign, saves, campaign === open?.campaign ? open.script : undefined);
      if ("own" in list) menu.useSave(droppedSaves.match(campaign, list.own));
      return menu;
    });
    this.menus = [...this.menus.filter((menu) => !campaigns.some(({ id }) => id === menu.nameId)), ...added];
    this.menu = added.find((menu) => menu.nameId === open?.campaign.id) ?? added[0];
    this.site = { data, limits };
    for (const fault of faults) this.notices.show(fault.message);
    await this.translate();
    this.showTitle();
  }

  private open(picked: PickedFiles | Promise<PickedFiles>): void {
    const { data, limits } = this.site;
    const read = async () => openDropped(await readFiles(await picked, limits), limits, data);
    void this.addCampaigns(read());
  }

  private play(menu: CampaignMenu, mission: CampaignMission): void {
    const { root, profile, sound } = this;
    this.clear();
    sound.start();
    this.backButton.guard();
    document.title = `${mission.title} · Moonstage`;
    this.attempt = new Attempt({
      root,
      profile,
      sound,
      notices: this.notices,
      campaignMenu: menu,
      mission,
      limits: this.site.limits,
      play: (next) => this.play(menu, next),
      settings: () => this.settings(),
      quit: () => this.showTitle(),
    });
  }

  private goBack(): BackResult {
    if (!this.attempt) return "leave";
    if (this.attempt.underway) this.attempt.pause();
    else this.showTitle();
    return this.attempt ? "hold" : "stay";
  }

  private showTitle(): void {
    this.clear();
    document.title = "Moonstage";
    this.drawTitle("play");
  }

  private drawTitle(focus: string | undefined): void {
    const { root, menu } = this;
    this.title?.remove();
    this.title = titleScreen(root, menu, {
      play: (mission) => menu && this.play(menu, mission),
      startOver: (campaign) => this.startOver(campaign),
      takeOtherSave: () => this.takeOtherSave(),
      campaigns: () => this.chooseCampaign(),
      settings: () => this.settings(),
    });
    root.prepend(this.title);
    this.title.querySelector("[aria-current]")?.scrollIntoView({ block: "nearest" });
    this.title.querySelector<HTMLElement>(`[data-name="${focus}"]`)?.focus();
  }

  private clear(): void {
    for (const dialog of this.root.querySelectorAll("dialog")) dialog.remove();
    this.attempt?.leave();
    this.title?.remove();
    this.attempt = this.title = undefined;
    appear(this.root, "expected");
  }

  private chooseCampaign(): void {
    openCampaigns(this.root, this.menus, this.menu, {
      open: (files) => this.open(files),
      choose: (menu) => {
        this.menu = menu;
        this.showTitle();
      },
    });
  }

  private settings(): void {
    const dialog = openSettings(this.root, this.profile, this.menu?.languages ?? [], this.menus);
    dialog.addEventListener("close", async () => {
      await this.translate();
      if (this.title && !this.root.querySelector("dialog")) this.drawTitle("settings");
    });
  }

  private async translate(): Promise<void> {
    await Promise.all(this.menus.map((menu) => menu.translate(this.profile.settings.language, this.site.limits)));
  }

  private startOver({ id, name }: ListedCampaign): void {
    confirmFirst(this.root, "Start over?", `This erases your progress in ${name}.`, "Erase progress", () => {
      this.profile.saves.forget(id);
      this.showTitle();
    });
  }

  private takeOtherSave(): void {
    const { menu, profile } = this;
    if (menu?.saveMatch) menu.useSave(profile.droppedSaves.takeOther(menu.saveMatch));
    this.drawTitle("play");
  }

  private profileChanged(): void {
    const { musicVolume, effectsVolume, muted, textScale } = this.profile.settings;
    this.sound.setVolumes({ music: musicVolume, effects: effectsVolume, muted });
    // The style sheets measure in rem.
    document.documentElement.style.fontSize = `${100 * textScale}%`;
    // Another tab may have won a mission.
    if (this.title && !this.root.querySelector("dialog")) this.drawTitle("play");
  }
}
