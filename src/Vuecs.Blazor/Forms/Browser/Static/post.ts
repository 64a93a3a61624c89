/** Makes one post of a static form, and says what its answer means. */
import { all } from "../../../Infrastructure/page";
import { FORM } from "../controls";

/** The entries of the form's `dataset` that hold the texts for these. */
export type Failure = "vcNoAnswer" | "vcError" | "vcGone" | "vcSignedOut";

export interface Answer {
  failure?: Failure;

  /** Where the app's handler has redirected to. */
  redirect?: string;

  /** A whole page, and the form in it unless that has gone. */
  page?: Response;
  form?: Element;
  isSaved?: boolean;
}

/** The antiforgery token, whatever the app calls it, is the first hidden input after the form's name. */
const TOKEN = "[name=_handler] ~ [type=hidden]";

/** Blazor then frames a streamed page, and names a redirect to another site in a header. */
const ACCEPT = "text/html; blazor-enhanced-nav=on";

const handlerOf = (form: Element): string | null | undefined =>
  form.querySelector("[name=_handler]")?.getAttribute("value");

/** The address that the form was drawn at. Its `action` may be another's, which could not tell a check from a submit. */
export const addressOf = (form: Element): string =>
  form.getAttribute("data-vc-page") ?? form.getAttribute("action") ?? location.href;

/** The form's values without its files. */
export const textsOf = (form: HTMLFormElement): URLSearchParams =>
  new URLSearchParams(
    [...new FormData(form)].filter((entry): entry is [string, string] => typeof entry[1] === "string"),
  );

/** A streamed page may hold the form twice, the later one inside a template. */
function findIn(html: string, form: Element): Element | undefined {
  const page = new DOMParser().parseFromString(html, "text/html");
  const parts = [page, ...all<HTMLTemplateElement>("template", page).map((template) => template.content)];
  return parts.flatMap((part) => all(`form${FORM}`, part)).findLast((other) => handlerOf(other) === handlerOf(form));
}

function failureOf({ ok, status, type }: Response): Failure {
  if (ok || type === "opaqueredirect" || status === 401 || status === 403) {
    return "vcSignedOut";
  }
  return [400, 404, 410].includes(status) ? "vcGone" : "vcError";
}

/** A token expires with a sign-in. The page that is loaded now has the one that counts. */
async function renewToken(form: HTMLFormElement, signal?: AbortSignal): Promise<boolean> {
  const response = await fetch(addressOf(form), { redirect: "manual", cache: "no-store", signal });
  const fresh = findIn(await response.text(), form)?.querySelector<HTMLInputElement>(TOKEN);
  const token = form.querySelector<HTMLInputElement>(TOKEN);
  if (fresh && token) {
    token.value = fresh.value;
  }
  return !!fresh;
}

async function postToPage(
  form: HTMLFormElement,
  body: URLSearchParams | FormData,
  signal?: AbortSignal,
): Promise<Answer> {
  const send = (): Promise<Response> => {
    const token = form.querySelector<HTMLInputElement>(TOKEN);
    if (token) {
      body.set(token.name, token.value);
    }
    const headers = { accept: ACCEPT, "vc-sender": "1" };
    return fetch(addressOf(form), { method: "post", body, headers, redirect: "manual", signal });
  };

  // With no outcome the form has not seen the post, so sending it again repeats nothing.
  let response = await send();
  if (response.status === 400 && !response.headers.has("vc-outcome") && (await renewToken(form, signal))) {
    response = await send();
  }
  const outcome = response.headers.get("vc-outcome");
  const redirect = response.headers.get("vc-redirect") ?? response.headers.get("blazor-enhanced-nav-redirect-location");
  if (outcome && redirect) {
    return { redirect: new URL(redirect, response.url).href };
  }
  const drawn = outcome ? findIn(await response.clone().text(), form) : undefined;
  const isPage = outcome && (response.ok || drawn);
  return isPage ? { page: response, form: drawn, isSaved: outcome === "saved" } : { failure: failureOf(response) };
}

/** No server of ours says how far such a post has come, so any page that it leads to is the answer. */
async function postElsewhere(address: string, body: URLSearchParams | FormData): Promise<Answer> {
  const response = await fetch(address, { method: "post", body, headers: { accept: ACCEPT }, mode: "no-cors" });
  await response.clone().text();
  return response.ok ? { page: response, isSaved: true } : { failure: failureOf(response) };
}

/** @param elsewhere The address of a submit that does not go to the form's own page. */
export function post(
  form: HTMLFormElement,
  body: URLSearchParams | FormData,
  { signal, elsewhere }: { signal?: AbortSignal; elsewhere?: string },
): Promise<Answer> {
  const answer = elsewhere ? postElsewhere(elsewhere, body) : postToPage(form, body, signal);
  return answer.catch(() => ({ failure: "vcNoAnswer" }));
}
