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

document.addEventListener("DOMContentLoaded", () => {
  const chapters = document.querySelector("#chapters details");
  if (chapters) chapters.open = getComputedStyle(chapters.parentElement).position === "fixed";

  // The switch keeps its state from chapter to chapter.
  const hide = document.getElementById("hide-code");
  if (hide) {
    hide.checked = sessionStorage.getItem(hide.id) === "true";
    hide.addEventListener("change", () => sessionStorage.setItem(hide.id, hide.checked));
  }
});
