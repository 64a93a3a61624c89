/** Walks every main path in every engine. An error in the page or in the server's log fails the path. */
import assert from "node:assert/strict";
import { test } from "node:test";
import type { Driver } from "./driver";
import { startFirefox } from "./firefox";
import { Page } from "./page";
import { mainPaths } from "./paths";
import { type Sample, startSample } from "./sample";
import { startWatcher } from "./watcher";
import { startWebKit } from "./webkit";

/** Firefox closes a circuit's socket as soon as a load begins, and Blazor then fails to send its last answer. */
const CLOSED_SOCKET = "WebSocket is not in the OPEN state";

/** How Firefox and WebKit report a fetch by Blazor that was under way when the page was left. */
const CANCELLED_FETCH = /^TypeError: (NetworkError when attempting to fetch resource\.|Load failed)$/;

/** A browser stalls now and then, so a few paths whose page did not load get a new one. A wrong result gets no second run. */
const MOST_STALLS = 2;

interface Engine {
  start(): Promise<Driver>;

  /** It walks only the paths whose names begin so. */
  prefix?: string;
}

const engines: Record<string, Engine> = {
  firefox: { start: startFirefox },
  webkit: { start: startWebKit },

  // Over HTTPS, Safari loads a page with an antiforgery token anew on Back. Over HTTP it takes this switch.
  "webkit-uncached": { start: () => startWebKit(["--enable-page-cache=false"]), prefix: "back:" },
};

const { VUECS_ENGINE: onlyEngine, VUECS_PATHS: onlyPaths = "" } = process.env;
if (onlyEngine && !engines[onlyEngine]) {
  throw new Error(
    `VUECS_ENGINE is '${onlyEngine}'. Set it to one of ${Object.keys(engines).join(", ")}, or leave it unset for all.`,
  );
}

const runs = mainPaths
  .flatMap(({ name, modes, walk }) => modes.map((mode) => ({ name: `${name} (${mode})`, mode, walk })))
  .filter((run) => run.name.includes(onlyPaths));
if (runs.length === 0) {
  throw new Error(`No main path has '${onlyPaths}' in its name. Change VUECS_PATHS, or leave it unset for all.`);
}

const isStall = (error: unknown): boolean => error instanceof Error && error.name === "TimeoutError";

async function walkChecked(run: (typeof runs)[number], page: Page, sample: Sample, engine: string): Promise<void> {
  sample.takeErrors();
  try {
    await run.walk(page);
  } catch (error) {
    if (isStall(error)) {
      throw error;
    }

    await page.screenshot(`failed-${engine}-${run.name.replace(/\W+/g, "-")}`);
    console.error([...(await page.takeFaults()), ...sample.takeErrors()].join("\n"));
    throw error;
  }

  const pageFaults = (await page.takeFaults()).filter(
    (fault) => fault !== CLOSED_SOCKET && !CANCELLED_FETCH.test(fault),
  );
  assert.deepEqual([...pageFaults, ...sample.takeErrors()], []);
}

for (const [engine, { start, prefix = "" }] of Object.entries(engines)) {
  const ownRuns = runs.filter((run) => run.name.startsWith(prefix));
  const isLeftOut = !!onlyEngine && engine !== onlyEngine;
  test(engine, { skip: isLeftOut || ownRuns.length === 0 }, async (context) => {
    let driver = await start();
    context.after(() => driver.close());
    const sample = await startSample();
    context.after(sample.stop);
    const watcher = await startWatcher(sample.address);
    context.after(watcher.stop);

    let stalls = 0;
    for (const run of ownRuns) {
      const walk = (): Promise<void> => walkChecked(run, new Page(driver, watcher.address, run.mode), sample, engine);
      await context.test(run.name, async (path) => {
        try {
          await walk();
        } catch (error) {
          if (!isStall(error) || stalls === MOST_STALLS) {
            throw error;
          }

          stalls++;
          path.diagnostic(`This path stalled, and runs once more: ${error}`);
          await driver.close();
          driver = await start();
          await walk();
        }
      });
    }
  });
}
