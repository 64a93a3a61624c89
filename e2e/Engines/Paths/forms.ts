import { mainPath } from "../Harness/paths";
import { BROKEN_PATH } from "../Harness/watcher";

const MESSAGES = "main [data-key]";

const valuesOf = (selector: string): string[] =>
  [...document.querySelectorAll<HTMLInputElement>(selector)].map((input) => input.value);

mainPath("forms: messages show while typing, rows move, and the order is saved once", async (page) => {
  await page.open("/order");
  await page.click("button", "Add a line");
  await page.expect(() => (document.activeElement as HTMLInputElement).name, "Order.Lines[2].Item");
  await page.type("Cable");
  await page.press("Tab");
  await page.type("x");
  await page.press("Tab");
  await page.expect(() => document.querySelector("[aria-invalid]")?.getAttribute("name"), "Order.Lines[2].Quantity");
  await page.type("1.5");

  await page.click("[value='Remove:1:Order.Lines']");
  await page.expect(valuesOf, ["Monitor", "Cable"], "[name$=Item]");
  await page.click("[value='MoveUp:1:Order.Lines']");
  await page.expect(valuesOf, ["1.50", "249.50"], "[name$=Price]");
  await page.fill("Quantity", "2");
  await page.expectTexts(MESSAGES);
  await page.expectTexts("output strong", "502.00");

  await page.click("button", "Save as draft");
  await page.expectTexts("h1", "Draft order");
  await page.expectTexts("li[data-state=open] [data-vc-toast-title]", "Draft saved");
  await page.expectTexts("output strong", "502.00");
});

mainPath("forms: typed and chosen values are saved, and untouched ones stay as they were", async (page) => {
  await page.open("/test/forms/inputs");
  await page.fill("Trimmed", "Ada King ");
  await page.fill("Count", "-12");
  await page.click("label", "Agrees");
  await page.click("label", "Oslo");
  await page.click("button", "Save");
  await page.expectTexts("#dirty", "Trimmed Count Agrees Work");
  await page.expect(
    () =>
      document
        .querySelector("#saved")
        ?.textContent.match(/^(Trimmed|Count|Agrees|Work)=.*$/gm)
        ?.join(),
    "Trimmed=Ada King,Count=-12,Agrees=False,Work=Oslo",
  );
});

mainPath("forms: a failed submit focuses its error, and two quick clicks save once", async (page) => {
  await page.open("/test/forms/submits/enhanced");
  await page.fill("Tag", "too long");
  await page.click("button", "Save");
  await page.expect(() => (document.activeElement as HTMLInputElement).name, "_post.Tag");
  await page.expectTexts(MESSAGES, "Tag must be at most 5 characters long.");

  await page.fill("Tag", "short");
  await page.expect(() => document.querySelector("[data-vc-sending]") === null, true);
  await page.evaluate(() => {
    const form = document.querySelector<HTMLFormElement>("main form");
    form?.requestSubmit();
    form?.requestSubmit();
  });
  await page.expectTexts("#saved", "|short|||;");
});

mainPath(
  "forms: a post whose connection breaks says so, and can be sent again",
  async (page) => {
    await page.open("/test/forms/submits/enhanced");
    await page.fill("Title", "Kept");
    await page.evaluate((path) => document.querySelector("main form")?.setAttribute("action", path), BROKEN_PATH);
    await page.click("button", "Save");
    await page.expectTexts(
      "[data-vc-notice]",
      "The server did not answer. Please check your connection and try again.",
    );

    await page.evaluate(() =>
      document.querySelector("main form")?.setAttribute("action", "test/forms/submits/enhanced"),
    );
    await page.fill("Tag", "again");
    await page.click("button", "Save");
    await page.expectTexts("#saved", "Kept|again|||;");
  },
  ["static"],
);

mainPath("forms: Back asks first, and a refusal keeps the page and its edits", async (page) => {
  await page.open("/test/forms");
  await page.evaluate(() => {
    const link = Object.assign(document.createElement("a"), { href: "/test/forms/submits/leave" });
    document.body.append(link);
    link.click();
    window.confirm = () => {
      document.documentElement.dataset.asked = "yes";
      return false;
    };
  });
  await page.expect(() => performance.getEntriesByType("resource").some(({ name }) => name.endsWith("leave.js")), true);
  await page.fill("Title", "Draft");
  await page.evaluate(() => history.back());
  await page.expect(() => document.documentElement.dataset.asked, "yes");
  await page.expect(() => location.pathname, "/test/forms/submits/leave");
  await page.fill("Tag", "kept");
  await page.click("button", "Save");
  await page.expectTexts("#saved", "Draft|kept|||;");
});

mainPath("widgets: a combobox, tags, a pin, checkboxes and a switch are saved", async (page) => {
  const options = "[role=option]";
  await page.open("/test/forms/widgets");
  await page.expect(() => document.querySelectorAll("[data-vc-ready]").length, 6);
  await page.fill("City", "lodz");
  await page.expectTexts(options, "Łódź");
  await page.press("ArrowDown");
  await page.press("Enter");
  await page.click("[aria-label='Remove Tromsø']");

  await page.fill("Guide", "birch");
  await page.expectTexts(options, "Guide Birch");
  await page.click(options);
  await page.press("Tab");
  await page.type("sea,air");
  await page.press("Tab");
  await page.type("123-456");
  await page.click("label", "Dinner");
  await page.click("label", "Insured");
  await page.screenshot(
    `widgets-${await page.evaluate(() => (navigator.userAgent.includes("Firefox") ? "firefox" : "webkit"))}`,
  );
  await page.click("button", "Save");
  await page.expectTexts("#saved", "LCJ|||2|rail,sea,air|123456|Dinner|True");
});
