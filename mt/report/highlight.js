// Lights whatever shares a key with the node under the pointer or the focus.
// A notebook runs this once for every picture, so the listeners are added only the first time.
window.treemtPrepare ??= (() => {
  const GROUPS = ".treemt .figure, .treemt .rove";
  const keysOf = (element) => element.dataset.keys?.split(" ") ?? [];
  const nodeAt = (element) => element?.closest?.(".treemt .node");
  let lit = [];

  function light(node) {
    for (const element of lit) element.classList.remove("lit", "lighting");
    lit = [];
    if (!node) return;
    // A word lies under many linked phrases, and stands for the innermost.
    const own = node.matches(".covered") ? [String(Math.max(...keysOf(node)))] : keysOf(node);
    const keys = new Set(own);
    const card = node.closest(".card");
    lit = [...card.querySelectorAll("[data-keys]")].filter((other) =>
      keysOf(other).some((key) => keys.has(key)),
    );
    for (const element of [node, ...lit]) element.classList.add("lit");
    card.classList.toggle("lighting", keys.size > 0);
    lit.push(node, card);
  }

  function counterpart(node) {
    const other = node.closest(".source") ? ".target" : ".source";
    const kind = node.matches(".word") ? ".word" : ".label";
    const pair = node.closest(".source, .target")?.parentNode;
    const across = [...(pair?.querySelectorAll(`:scope > ${other} ${kind}`) ?? [])];
    const distance = (to) => Math.abs(to.getBBox().x - node.getBBox().x);
    across.sort((a, b) => distance(a) - distance(b));
    return across.find((to) => to.matches(".lit")) ?? across[0];
  }

  // Each picture or list is one stop for Tab, and the arrow keys move within it.
  function move(event) {
    const node = nodeAt(event.target);
    if (!node || event.altKey || event.ctrlKey || event.metaKey) return;
    const group = node.closest(GROUPS);
    const nodes = [...group.querySelectorAll(".node")];
    const index = nodes.indexOf(node);
    const inFigure = group.matches(".figure");
    const destination = {
      ArrowLeft: () => nodes[index - 1],
      ArrowRight: () => nodes[index + 1],
      ArrowUp: () => (inFigure ? counterpart(node) : nodes[index - 1]),
      ArrowDown: () => (inFigure ? counterpart(node) : nodes[index + 1]),
      Home: () => nodes[0],
      End: () => nodes.at(-1),
    }[event.key];
    if (!destination) return;
    event.preventDefault();
    light(node);
    const next = destination();
    if (!next) return;
    for (const stop of group.querySelectorAll('[tabindex="0"]')) stop.tabIndex = -1;
    next.tabIndex = 0;
    next.focus();
    next.scrollIntoView({ block: "nearest", inline: "nearest" });
  }

  // The steps may be far below the picture.
  function showStep(event) {
    const node = nodeAt(event.target);
    if (!node?.closest(".figure") || (event.key && event.key !== "Enter")) return;
    light(node);
    const card = node.closest(".card");
    const step = card.querySelector(".step.lit");
    if (!step) return;
    card.querySelector(".chosen")?.classList.remove("chosen");
    step.classList.add("chosen");
    step.querySelector(".examples")?.setAttribute("open", "");
    step.scrollIntoView({ block: "nearest" });
  }

  const lightAt = (event) => light(nodeAt(event.target) ?? nodeAt(document.activeElement));
  document.addEventListener("pointerover", lightAt);
  document.addEventListener("focusin", lightAt);
  document.addEventListener("focusout", () => light(null));
  document.addEventListener("keydown", move);
  document.addEventListener("keydown", showStep);
  document.addEventListener("click", showStep);

  return () => {
    for (const group of document.querySelectorAll(GROUPS)) {
      group.querySelectorAll(".node:not([tabindex])").forEach((node, index) => {
        node.tabIndex = index ? -1 : 0;
      });
    }
  };
})();
window.treemtPrepare();
