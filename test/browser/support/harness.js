import { expect } from "@playwright/test";

/** Opens the page's test harness on the mission at `url`, and gives a function that calls the harness's methods. */
export async function openHarness(page, url, renderer, options = {}) {
  const ask = async (method, ...args) => {
    const answer = await page.evaluate((call) => askMoonstage(...call), [method, args]);
    expect(answer).not.toHaveProperty("error");
    return answer.result;
  };
  await page.goto(`${url}?test=${renderer}`);
  await page.waitForFunction(() => window.askMoonstage);
  await ask("start", options);
  return ask;
}
