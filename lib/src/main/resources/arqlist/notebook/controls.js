// Moves the sliders, and shows the values under the pointer. Java has computed all that it shows.
// Each output carries a copy, so the listeners are added once.
(() => {
  const choose = (input) => {
    const control = input.closest("[data-slider]");
    const readings = control.querySelector("output");
    for (const group of [readings, control.nextElementSibling]) {
      [...group.children].forEach((frame, index) => {
        frame.style.display = index === input.valueAsNumber ? "" : "none";
      });
    }
    input.setAttribute("aria-valuetext", readings.children[input.valueAsNumber].textContent);
  };

  // Each row of a chart's template lists its x, and then the y of each of its points.
  const nearest = (rows, x, y) => {
    let best = { distance: Infinity };
    for (const row of rows) {
      const [left, ...tops] = row.dataset.at.split(" ").map(Number);
      for (const top of tops) {
        const distance = Math.hypot(left - x, top - y);
        if (distance < best.distance) best = { distance, row, left, top };
      }
    }
    return best;
  };

  const clear = () => document.querySelector(".arqlist-reading")?.remove();

  const point = ({ target, clientX, clientY }) => {
    clear();
    if (!target.matches?.("figure.arqlist > img")) return;
    const box = target.getBoundingClientRect();
    const scale = box.width / target.getAttribute("width");
    const rows = target.parentElement.querySelector("template")?.content.children ?? [];
    const { row, left, top } = nearest(rows, (clientX - box.x) / scale, (clientY - box.y) / scale);
    if (!row) return;
    const dot = document.body.appendChild(document.createElement("div"));
    const [x, y] = [box.x + left * scale, box.y + top * scale];
    dot.className = "arqlist-reading";
    dot.style.translate = `${x}px ${y}px`;
    const tip = dot.appendChild(row.cloneNode(true));
    const room = document.documentElement.clientWidth - x - tip.offsetWidth;
    tip.style.left = `${Math.min(14, room)}px`;
    tip.style[y > tip.offsetHeight + 20 ? "bottom" : "top"] = "14px";
  };

  if (!window.arqlistControls) {
    window.arqlistControls = true;
    document.addEventListener("input", ({ target }) => {
      if (target.matches("[data-slider] input")) choose(target);
    });
    document.addEventListener("pointermove", point);
    document.addEventListener("pointerdown", point);
    document.addEventListener("keydown", clear, true);
    document.addEventListener("scroll", clear, true);
  }
  for (const input of document.querySelectorAll("[data-slider] input:disabled")) {
    input.disabled = false;
    choose(input);
  }
})();
