/** Drives WebKitGTK over the WebDriver protocol. It has no headless mode, so it gets a virtual screen. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { type Driver, type Key, keyCodes, windowSize } from "./driver";
import { eventually } from "./eventually";
import { requireProgram, stop } from "./programs";

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

async function send(method: string, url: string, body?: object): Promise<unknown> {
  const response = await fetch(url, { method, body: body && JSON.stringify(body) });
  const { value } = await response.json();
  if (!response.ok) {
    throw new Error(`WebKit refused ${url.split("/").at(-1)}: ${value.error}. ${value.message}`);
  }

  return value;
}

export async function startWebKit(browserArguments: string[] = []): Promise<Driver> {
  const driverPath = requireProgram(["WebKitWebDriver"], ["webkit2gtk-driver"]);
  const screenSize = `${windowSize.width}x${windowSize.height}x24`;
  const screen = spawn(requireProgram(["Xvfb"], ["xvfb"]), ["-displayfd", "1", "-screen", "0", screenSize], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  const [display] = await once(screen.stdout, "data", { signal: AbortSignal.timeout(60_000) });

  const port = await freePort();
  const env = { ...process.env, DISPLAY: `:${String(display).trim()}`, GDK_BACKEND: "x11" };
  const server = spawn(driverPath, [`--port=${port}`], { env, stdio: "ignore" });
  const stopPrograms = async (): Promise<void> => {
    await stop(server);
    await stop(screen);
  };

  try {
    return await openSession(`http://127.0.0.1:${port}`, browserArguments, stopPrograms);
  } catch (error) {
    await stopPrograms();
    throw error;
  }
}

async function openSession(address: string, args: string[], stopPrograms: () => Promise<void>): Promise<Driver> {
  await eventually(() => send("GET", `${address}/status`));
  const capabilities = { alwaysMatch: { "webkitgtk:browserOptions": { args: ["--automation", ...args] } } };
  const { sessionId } = (await send("POST", `${address}/session`, { capabilities })) as { sessionId: string };
  const session = `${address}/session/${sessionId}`;
  const act = async (source: object): Promise<void> => {
    await send("POST", `${session}/actions`, { actions: [source] });
  };

  await send("POST", `${session}/window/rect`, windowSize);
  return {
    goto: async (url) => void (await send("POST", `${session}/url`, { url })),
    evaluate: (expression) => send("POST", `${session}/execute/sync`, { script: `return ${expression}`, args: [] }),
    click: (point) =>
      act({
        type: "pointer",
        id: "mouse",
        actions: [
          { type: "pointerMove", ...point },
          { type: "pointerDown", button: 0 },
          { type: "pointerUp", button: 0 },
        ],
      }),
    press(key) {
      const value = keyCodes[key as Key] ?? key;
      return act({ type: "key", id: "keyboard", actions: ["keyDown", "keyUp"].map((type) => ({ type, value })) });
    },
    screenshot: async () => String(await send("GET", `${session}/screenshot`)),
    close: async () => void (await send("DELETE", session).finally(stopPrograms)),
  };
}
