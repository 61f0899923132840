// The lists of terms and corrections, in which each can be found, changed and removed.

import { button, byId, element, queriesNotice, reporting, say } from "./dom.js";
import { directionOf } from "./rows.js";
import { ask } from "./server.js";

const NOUNS = { terms: "term", corrections: "correction" };
const PATHS = { terms: "workbench/term", corrections: "workbench/confirm" };

export class List {
  #turn = 0;

  // `page` has the current `work`, whether the server `learns`, and `taught` to call after a change.
  constructor(kind, page) {
    Object.assign(this, { kind, page, panel: byId(kind) });
    this.search = this.panel.querySelector("[type=search]");
    this.search.addEventListener(
      "input",
      reporting(() => this.refresh()),
    );
  }

  async refresh() {
    if (this.panel.hidden) return;
    const [turn, { work }, { kind }] = [++this.#turn, this.page, this];
    const list = this.panel.querySelector(".entries");
    if (this.shownFor !== work) list.replaceChildren();
    const { count, entries } = await ask("workbench/entries", work.direction, {
      kind,
      text: this.search.value,
    });
    if (turn !== this.#turn) return;
    // What is being changed stays as it has been typed.
    const forms = new Map([...list.querySelectorAll("form")].map((form) => [form.dataset.entry, form]));
    const shown = entries.map((entry) => forms.get(JSON.stringify(entry)) ?? this.#form(work, entry));
    const rest =
      count > entries.length ? `The newest ${entries.length} of ${count}.` : count ? "" : `No ${kind}.`;
    list.replaceChildren(...shown, element("p", { class: "facts" }, rest));
    this.shownFor = work;
  }

  #form(work, [source, target]) {
    const { kind, page } = this;
    const field = (value, side, label) =>
      element("input", { value, required: "", dir: directionOf(work, side), "aria-label": label });
    const fields = [field(source, 0, "Term"), field(target, 1, `Translation of ${source}`)];
    const first = kind === "terms" ? fields[0] : element("p", { dir: directionOf(work, 0) }, source);
    const form = element(
      "form",
      { class: "entry", "data-entry": JSON.stringify([source, target]) },
      first,
      fields[1],
    );
    for (const each of fields) each.readOnly = !page.learns;
    if (!page.learns) return form;
    const remove = async () => {
      await ask("workbench/remove", work.direction, { kind, text: source });
      say(`The ${NOUNS[kind]} “${source}” → “${target}” is removed.`);
      await page.taught(work, kind === "corrections" && source);
    };
    form.append(element("button", {}, "Save"), button("Remove", remove, { class: "remove" }));
    this.saveOnSubmit(form, fields, source);
    return form;
  }

  saveOnSubmit(form, fields, replaces = "") {
    const { kind, page } = this;
    const save = async (insists) => {
      const [{ work }, [source, text]] = [page, fields.map((field) => field.value)];
      const { queries } = await ask(PATHS[kind], work.direction, {
        row: { source },
        text,
        insists,
        replaces,
      });
      form.querySelector(".notice")?.remove();
      if (queries.length) return form.append(queriesNotice(queries, () => save(true)));
      say(`The ${NOUNS[kind]} is saved.`);
      form.reset();
      await page.taught(work, kind === "corrections" && source);
    };
    form.addEventListener("input", () => form.querySelector(".notice")?.remove());
    form.addEventListener(
      "submit",
      reporting((event) => (event.preventDefault(), save(false))),
    );
  }
}
