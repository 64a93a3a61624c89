/** On Back, a browser brings a page back alive, or loads it anew and may fill in what it held. */
import type { Page } from "../Harness/page";
import { mainPath } from "../Harness/paths";

const valuesOf = (selector: string): string[] =>
  [...document.querySelectorAll<HTMLInputElement>(selector)].map((input) => input.value);

/** Loads another page and goes back. True if the browser has kept the first one alive. */
async function leaveAndComeBack(page: Page): Promise<boolean> {
  const path = await page.evaluate(() => {
    document.documentElement.dataset.kept = "";
    return location.pathname;
  });
  await page.goto("/test/popups");
  await page.evaluate(() => void setTimeout(() => history.back()));
  await page.expect(() => location.pathname, path);
  await page.ready();
  return page.evaluate(() => document.documentElement.dataset.kept !== undefined);
}

const widgetsReady = (page: Page, count: number): Promise<void> =>
  page.expect(() => document.querySelectorAll("[data-vc-ready]").length, count);

mainPath(
  "back: a password and a box with autocomplete off are saved as they show",
  async (page) => {
    await page.open("/test/forms/submits/enhanced");
    await page.fill("Tag", "mine");
    await page.fill("Secret", "hush");
    const tag = (await leaveAndComeBack(page)) ? "mine" : "";

    await page.expect(valuesOf, [tag, ""], "[name$=Tag],[name$=Secret]");
    await page.fill("Title", "Back");
    await page.click("button", "Save");
    await page.expectTexts("#saved", `Back|${tag}|||;`);
  },
  ["wasm"],
);

mainPath(
  "back: a combobox shows the choice that it would post",
  async (page) => {
    const guide = "[name$=Guide] + [data-vc-box]";
    await page.open("/test/forms/widgets");
    await widgetsReady(page, 6);
    await page.fill("Guide", "birch");
    await page.expectTexts("[role=option]", "Guide Birch");
    await page.click("[role=option]");

    await leaveAndComeBack(page);
    await widgetsReady(page, 6);
    await page.expect(valuesOf, ["Guide Birch"], guide);
  },
  ["static"],
);

mainPath(
  "back: rows are saved on their own items",
  async (page) => {
    await page.open("/test/forms/widget-rows");
    await page.loaded("static-forms");
    await page.click("[value^='Remove:0']");
    await widgetsReady(page, 2);
    await page.fill("Tags", "second,");

    await leaveAndComeBack(page);
    await widgetsReady(page, 2);
    await page.expect(valuesOf, ["second"], "[name$=Tags]");
    await page.click("button", "Save");
    await page.expectTexts("#ids", "2b");
  },
  ["static"],
);
