// Saves a card's picture as an SVG file that needs no style sheet.
function standaloneSvg(picture) {
  const PAINT = ["fill", "stroke", "stroke-width", "stroke-dasharray", "opacity"];
  const LETTERS = ["fill", "font-family", "font-size", "font-style", "text-anchor"];
  // A copy outside the card has nothing lit, found or hidden.
  const holder = Object.assign(document.createElement("div"), { className: "figure" });
  const copy = document.body.appendChild(holder).appendChild(picture.cloneNode(true));
  const all = [copy, ...copy.querySelectorAll("*")];
  for (const element of all) element.classList.remove("lit", "found");
  for (const element of copy.querySelectorAll("rect, path, text")) {
    const style = getComputedStyle(element);
    for (const name of element.matches("text") ? LETTERS : PAINT) {
      element.setAttribute(name, style.getPropertyValue(name));
    }
  }
  holder.remove();
  for (const element of all) {
    for (const name of ["class", "style", "data-keys", "tabindex"]) element.removeAttribute(name);
  }
  copy.setAttribute("width", copy.viewBox.baseVal.width);
  copy.setAttribute("height", copy.viewBox.baseVal.height);
  // XML has no place for control characters.
  return new XMLSerializer().serializeToString(copy).replace(/[\0-\b\v\f\x0e-\x1f]/g, "\ufffd");
}

document.addEventListener("click", (event) => {
  const card = event.target.closest(".save")?.closest(".card");
  if (!card) return;
  const file = new Blob([standaloneSvg(card.querySelector(".figure svg"))], { type: "image/svg+xml" });
  const name = card.querySelector(".sentence-id") ?? card.querySelector("h2");
  const link = document.createElement("a");
  Object.assign(link, { href: URL.createObjectURL(file), download: `${name.textContent}.svg` });
  link.click();
});
