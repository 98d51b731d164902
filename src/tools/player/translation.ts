import type { Limits } from "../../base/limits.ts";
import { Random } from "../../base/random.ts";
import type { ListedCampaign } from "../../content/campaign-list.ts";
import { whenFetched } from "../../content/file-system.ts";
import { readText } from "../../content/text.ts";
import { asTable } from "../../vm/values.ts";

/** The campaign with its names and descriptions looked up as `loc` would. */
export async function translated(campaign: ListedCampaign, language: string, limits: Limits): Promise<ListedCampaign> {
  // A broken locale is reported by the mission that loads it.
  const loc = await dictionary(campaign, language, limits).catch(() => undefined);
  if (!loc) return campaign;
  const described = ({ description }: { description?: string }) => ({ description: description && loc(description) });
  const missions = campaign.missions.map((mission) => ({
    ...mission,
    ...described(mission),
    title: loc(mission.title),
  }));
  return { ...campaign, ...described(campaign), name: loc(campaign.name), missions };
}

async function dictionary({ files }: ListedCampaign, language: string, limits: Limits) {
  const [mainLanguage = ""] = language.split(/[-_]/);
  const file = files.find(`Locale/${language.replace("-", "_")}.lua`) ?? files.find(`Locale/${mainLanguage}.lua`);
  if (!file || mainLanguage === "en") return undefined;
  const [{ LuaVm }, source] = await Promise.all([
    import("../../vm/vm.ts"),
    whenFetched(() => readText(files, file, limits)),
  ]);
  const vm = new LuaVm({ limits, random: new Random(0), print() {} });
  vm.load(source ?? "", file).call();
  const locale = asTable(vm.globals.get("locale"));
  if (!locale) return undefined;
  return (text: string) => {
    const translation = locale.get(text);
    return (typeof translation === "string" && translation) || text;
  };
}
