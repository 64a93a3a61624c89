import assert from "node:assert/strict";
import { randomUUID } from "node:crypto";
import type { Page } from "../Harness/page";
import { mainPath } from "../Harness/paths";

interface Project {
  id: number;
  name: string;
  status: number;
  seats: number;
  version: string;
}

const PAUSED = 1;

/** Calls the sample's API, as a colleague's page would. */
async function callApi(page: Page, method: string, path: string, body: object | null = null): Promise<string> {
  const send = async (verb: string, address: string, json: object | null): Promise<[boolean, string]> => {
    const headers = { "content-type": "application/json" };
    const response = await fetch(address, { method: verb, headers, body: json && JSON.stringify(json) });
    return [response.ok, await response.text()];
  };
  const [isOk, answer] = await page.evaluate(send, method, `/api/${path}`, body);
  assert.ok(isOk, answer);
  return answer;
}

function descriptionOf(selector: string): string | undefined {
  const id = document.querySelector(selector)?.getAttribute("aria-describedby") ?? "";
  return document.getElementById(id)?.textContent.trim();
}

async function findProject(page: Page, name: string): Promise<Project> {
  return JSON.parse(await callApi(page, "GET", `projects?search=${name}`)).items[0];
}

async function saveWithOwner(page: Page, name: string, search: string, owner: string): Promise<void> {
  await page.expect(() => document.querySelectorAll("[data-vc-ready]").length, 1);
  await page.fill("Name", name);
  await page.fill("Owner", search);
  await page.expect(() => document.querySelectorAll("[role=option]").length, 1);
  await page.click("[role=option]", owner);
  await page.click("button", "Save");
  await page.expectTexts("h1", "Projects");
  await page.ready();
  await page.expectTexts("tbody th", name);
  await page.expectTexts("tbody [data-label=Owner]", owner);
}

mainPath("console: a project is created, edited with a searched owner, and deleted", async (page) => {
  // All paths share one database.
  const name = randomUUID().slice(0, 8);
  await page.open("/projects/new");
  await saveWithOwner(page, name, "lena t", "Lena Template");

  await page.click("tbody th a");
  await page.expectTexts("h1", "Edit project");
  await page.ready();
  await saveWithOwner(page, `${name} 2`, "kofi sp", "Kofi Specimen");

  await page.loaded("controls");
  await page.loaded("tables");
  await page.click("[data-vc-select=row]");
  await page.expectTexts("[data-vc-selected]", "Selected: 1");
  await page.click("button", "Delete selected");
  await page.click("[data-vc-confirms]");
  await page.expectTexts("tbody", "No entries");
  await page.expectTexts("dialog:modal");
});

mainPath("console: a save shows its conflict with a colleague's, and keeps their other edit", async (page) => {
  const name = randomUUID().slice(0, 8);
  await page.open("/");
  await callApi(page, "POST", "projects", { name, seats: 17 });
  const project = await findProject(page, name);
  await page.goto(`/projects/${project.id}`);
  await page.expect(() => document.querySelectorAll("[data-vc-ready]").length, 1);
  await page.fill("Name", `${name} mine`);
  await page.fill("Seats", "20");
  await callApi(page, "PUT", `projects/${project.id}`, { ...project, status: PAUSED, seats: 44 });

  await page.click("button", "Save");
  await page.expect(descriptionOf, "The saved value is now “44”. Save again to replace it.", "[name$=Seats]");
  await page.expect(() => document.querySelector<HTMLSelectElement>("[name$=Status]")?.value, "Paused");
  await page.expect(() => document.querySelector("[data-vc-sending]") === null, true);
  assert.equal((await findProject(page, name)).seats, 44);

  // With no key between them, a quick machine's two clicks would be a double click.
  await page.press("Tab");
  await page.click("button", "Save");
  await page.expectTexts("h1", "Projects");
  const saved = await findProject(page, name);
  assert.deepEqual([saved.name, saved.status, saved.seats], [`${name} mine`, PAUSED, 20]);
});
