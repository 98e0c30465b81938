window.MathJax = {
  tex: { inlineMath: [["$", "$"], ["\\(", "\\)"]] },
  options: { enableMenu: false },
};

// A page that stands alone carries MathJax compressed, at two fifths of its size.
const unpackMathJax = async (base64) => {
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  const script = document.createElement("script");
  script.text = await new Response(stream).text();
  document.head.append(script);
  return MathJax.startup.promise;
};
const packed = document.getElementById("mathjax");
if (packed) MathJax.startup = { promise: unpackMathJax(packed.text) };

// A table of sentences is too wide for a phone, where page.css shows each row as a block of
// labelled lines. This marks such a table, and copies its headings into its cells as the labels.
const LONGEST_SHORT_CELL = 40;
const labelCells = (table) => {
  const headings = [...table.querySelectorAll("th")].map((heading) => heading.textContent);
  const cells = [...table.querySelectorAll("td")];
  const isSentence = ({ textContent: text }) => text.length > LONGEST_SHORT_CELL && / /.test(text);
  if (headings.length < 3 || !cells.some(isSentence)) return;
  table.classList.add("sentences");
  for (const cell of cells) cell.dataset.label = headings[cell.cellIndex];
};

document.addEventListener("DOMContentLoaded", () => {
  document.querySelectorAll("main table").forEach(labelCells);

  const chapters = document.querySelector("#chapters details");
  if (chapters) chapters.open = getComputedStyle(chapters.parentElement).position === "fixed";

  // The switch keeps its state from chapter to chapter.
  const hide = document.getElementById("hide-code");
  if (hide) {
    hide.checked = sessionStorage.getItem(hide.id) === "true";
    hide.addEventListener("change", () => sessionStorage.setItem(hide.id, hide.checked));
  }
});
