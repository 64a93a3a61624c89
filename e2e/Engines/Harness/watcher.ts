/**
 * A proxy in front of the sample. WebDriver has no console, so the proxy adds a script to each page that notes its
 * errors from the first byte on. It also serves the page on which each test starts.
 */
import { once } from "node:events";
import { createServer, type IncomingMessage, request, type ServerResponse } from "node:http";
import { type AddressInfo, connect } from "node:net";
import { type Duplex, pipeline } from "node:stream";

export const START_PATH = "/test-start";

/** A request for this path loses its connection. */
export const BROKEN_PATH = "/test-broken";
export const FAULTS_KEY = "test-faults";

const SCRIPT_PATH = "/test-faults.js";

/** Runs in the page. Storage keeps the list across a test's page loads. */
function noteFaults(key: string): void {
  const note = (fault: unknown): void => sessionStorage.setItem(key, `${sessionStorage.getItem(key) ?? ""}${fault}\n`);
  addEventListener(
    "error",
    (event) => note(event.message ?? `Not loaded: ${(event.target as Element).outerHTML}`),
    true,
  );
  addEventListener("unhandledrejection", (event) => note(event.reason));
  addEventListener("securitypolicyviolation", (event) => note(`Policy violation: ${event.violatedDirective}`));
  console.error = (...parts) => note(parts.join(" "));
}

/** Makes the browser a new user, whose only cookies are those in the query. */
function serveStart(url: URL, incoming: IncomingMessage, response: ServerResponse): void {
  const names = incoming.headers.cookie?.split("; ").map((cookie) => cookie.split("=")[0]) ?? [];
  const removed = names.map((name) => `${name}=; Path=/; Max-Age=0`);
  const added = [...url.searchParams].map(([name, value]) => `${name}=${value}; Path=/`);
  response.writeHead(200, { "Content-Type": "text/html", "Set-Cookie": [...removed, ...added] });
  response.end('<!DOCTYPE html><link rel="icon" href="data:,"><script>sessionStorage.clear()</script>');
}

async function* withScript(page: AsyncIterable<Buffer>): AsyncIterable<Buffer> {
  for await (const chunk of page) {
    const html = chunk.toString("latin1").replace("<head>", `<head><script src="${SCRIPT_PATH}"></script>`);
    yield Buffer.from(html, "latin1");
  }
}

/** A browser drops connections whenever it leaves a page. */
function ignoreHangUp(): void {}

function forward(app: URL, incoming: IncomingMessage, response: ServerResponse): void {
  const { method, url: path, headers } = incoming;
  const outgoing = request(app, { method, path, headers, agent: false }, (answer) => {
    const isPage = answer.headers["content-type"]?.startsWith("text/html");
    const { connection: _connection, "content-length": _length, ...kept } = answer.headers;
    response.writeHead(answer.statusCode ?? 502, kept);
    pipeline(isPage ? withScript(answer) : answer, response, ignoreHangUp);
  });
  pipeline(incoming, outgoing, ignoreHangUp);
}

function forwardSocket(app: URL, incoming: IncomingMessage, browser: Duplex): void {
  const server = connect(Number(app.port), app.hostname);
  const headers = Object.entries(incoming.headers).map(([name, value]) => `${name}: ${value}\r\n`);
  server.write(`GET ${incoming.url} HTTP/1.1\r\n${headers.join("")}\r\n`);
  pipeline(browser, server, browser, ignoreHangUp);
}

export async function startWatcher(appAddress: string): Promise<{ address: string; stop(): void }> {
  const app = new URL(appAddress);
  const proxy = createServer((incoming, response) => {
    const url = new URL(incoming.url ?? "/", app);
    if (url.pathname === START_PATH) {
      serveStart(url, incoming, response);
    } else if (url.pathname === BROKEN_PATH) {
      response.destroy();
    } else if (url.pathname === SCRIPT_PATH) {
      response.writeHead(200, { "Content-Type": "text/javascript" }).end(`(${noteFaults})("${FAULTS_KEY}")`);
    } else {
      forward(app, incoming, response);
    }
  });

  // A connection that the proxy closes for being idle could fail a post that is just starting on it.
  proxy.keepAliveTimeout = 0;
  proxy.on("upgrade", (incoming, browser) => forwardSocket(app, incoming, browser));
  await once(proxy.listen(0, "127.0.0.1"), "listening");
  return {
    address: `http://127.0.0.1:${(proxy.address() as AddressInfo).port}`,
    stop: () => proxy.close().closeAllConnections(),
  };
}
