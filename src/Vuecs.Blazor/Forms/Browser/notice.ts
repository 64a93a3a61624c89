/** A message at the top of a form, for a submit that would otherwise seem to do nothing. */
import { all } from "../../Infrastructure/page";

export function clearNotice(form: Element): void {
  for (const notice of all("[data-vc-notice]", form)) {
    notice.remove();
  }
}

export function showNotice(form: Element, text: string): HTMLElement {
  clearNotice(form);
  const notice = document.createElement("div");
  notice.className = "vc-form-summary";
  notice.role = "alert";
  notice.tabIndex = -1;
  notice.dataset.vcNotice = "";
  notice.textContent = text;
  form.prepend(notice);
  notice.focus();
  return notice;
}
