import { Fault, type Place } from "../../base/fault.ts";
import { DEFAULT_LIMITS, type Limits } from "../../base/limits.ts";
import { readCampaign } from "../../content/campaign.ts";
import { openTarget, placeOnDisk } from "./node-files.ts";

/** Opens one script on disk, or a campaign's first. `onDisk` gives a place the path that the user would type. */
export function openScript(target: string, data: string | undefined, limits?: Partial<Limits>) {
  const opened = openTarget(target, { data, limits });
  const { files, campaign = "" } = opened;
  const onDisk = (place?: Place) => placeOnDisk(opened, place);
  try {
    const script = opened.script ?? readCampaign(files, campaign, { ...DEFAULT_LIMITS, ...limits }).missions[0]?.script;
    if (script === undefined) throw new Fault("this campaign has no mission");
    return { files, script, onDisk };
  } catch (error) {
    throw error instanceof Fault ? new Fault(error.reason, onDisk(error.place) ?? { file: target }) : error;
  }
}
