// Searches and orders the cards, and builds only those of the page that is shown.
// The address says what is shown, so that a reload or a link shows it again.
(() => {
  const PAGE = 10;
  const [main, controls, search, order, mistakes, fit, previous, next, position] =
    "cards controls search order mistakes fit previous next position"
      .split(" ")
      .map((id) => document.getElementById(id));
  const cards = [...main.querySelectorAll("noscript")].map(({ textContent, dataset }) => ({
    markup: textContent,
    id: dataset.id,
    number: dataset.title.match(/\d*$/)[0],
    ranks: dataset.ranks.split(" ").map(Number),
    text: fold(`${dataset.title.replace(/sentence \d+$/i, "")}\n${dataset.text}`),
  }));
  // An id is the better address, since it outlasts a change to the treebank.
  const taken = new Set(cards.map((_, index) => String(index + 1)));
  const byAddress = new Map();
  cards.forEach((card, index) => {
    card.address = card.id && !taken.has(card.id) ? card.id : String(index + 1);
    taken.add(card.address);
    byAddress.set(card.address, card);
  });
  const usualOrder = order?.value;
  let found = cards;
  let first = 0;

  function build(shown) {
    main.innerHTML = shown.map((card) => card.markup).join("");
    [...main.children].forEach((article, index) => {
      const { address, patterns } = shown[index];
      article.querySelector("h2 a").href = `#${new URLSearchParams({ sentence: address })}`;
      article.querySelector(".save")?.removeAttribute("hidden");
      if (patterns.length) markFound(article, patterns);
    });
  }

  function show() {
    const shown = found.slice(first, first + PAGE);
    const count = (number) => number.toLocaleString("en");
    build(shown);
    position.value = shown.length
      ? `${count(first + 1)}–${count(first + shown.length)} of ${count(found.length)}`
      : "Nothing found";
    // A button that is really disabled would drop the focus.
    previous.ariaDisabled = first === 0;
    next.ariaDisabled = first + PAGE >= found.length;
    window.treemtPrepare();
  }

  function choose() {
    const terms = fold(search.value).split(/\s+/).filter(Boolean);
    const isNamed = (card, term) =>
      term === `#${card.number}` || (card.id && term.replace(/^#(?!\d+$)/, "") === fold(card.id));
    const matches = (card, term) =>
      isNamed(card, term) || (!/^#\d+$/.test(term) && card.text.includes(term));
    found = cards.filter(
      (card) => terms.every((term) => matches(card, term)) && (!mistakes?.checked || card.ranks[0]),
    );
    const patterns = terms.map(patternsOf);
    for (const card of found) {
      const areWhole = patterns.map(([whole]) => card.text.search(whole) >= 0);
      card.patterns = patterns.map(([whole, part], index) => (areWhole[index] ? whole : part));
      card.wholeWords = areWhole.filter(Boolean).length;
    }
    const rank = (card) => card.ranks[order?.value - 1] ?? 0;
    found.sort((a, b) => b.wholeWords - a.wholeWords || rank(b) - rank(a));
    main.classList.toggle("only-mistakes", Boolean(mistakes?.checked));
  }

  function writeAddress() {
    const state = {
      search: search.value,
      order: order?.value !== usualOrder && order.value,
      mistakes: mistakes?.checked,
      page: first && first / PAGE + 1,
    };
    const entries = Object.entries(state).filter(([, value]) => value);
    history.replaceState(null, "", `#${new URLSearchParams(entries)}`);
  }

  function readAddress() {
    const state = new URLSearchParams(location.hash.slice(1));
    search.value = state.get("search") ?? "";
    if (order) order.value = state.get("order") ?? usualOrder;
    if (mistakes) mistakes.checked = state.has("mistakes");
    choose();
    const place = found.indexOf(byAddress.get(state.get("sentence")));
    const page = place >= 0 ? Math.floor(place / PAGE) : parseInt(state.get("page")) - 1;
    first = page > 0 && page * PAGE < found.length ? page * PAGE : 0;
    show();
    main.children[place - first]?.classList.add("addressed");
    main.children[place - first]?.scrollIntoView();
  }

  function goTo(start) {
    first = start;
    show();
    writeAddress();
  }

  function chooseAnew() {
    choose();
    goTo(0);
  }

  function turn(pages) {
    const wanted = first + pages * PAGE;
    if (wanted < 0 || wanted >= found.length) return;
    goTo(wanted);
    main.scrollIntoView();
  }

  search.addEventListener("input", chooseAnew);
  order?.addEventListener("change", chooseAnew);
  mistakes?.addEventListener("change", chooseAnew);
  fit.addEventListener("change", () => document.body.classList.toggle("fit", fit.checked));
  previous.addEventListener("click", () => turn(-1));
  next.addEventListener("click", () => turn(1));
  controls.addEventListener("submit", (event) => event.preventDefault());
  document.addEventListener("keydown", (event) => {
    if ([search, order].includes(event.target)) return;
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const action = { "/": () => search.focus(), n: () => turn(1), p: () => turn(-1) }[event.key];
    if (!action) return;
    event.preventDefault();
    action();
  });
  window.addEventListener("hashchange", readAddress);
  window.addEventListener("beforeprint", () => build(found));
  window.addEventListener("afterprint", show);
  history.scrollRestoration = "manual";
  controls.hidden = false;
  document.body.classList.toggle("no-pictures", !cards.some(({ markup }) => markup.includes("<svg")));
  readAddress();
})();
