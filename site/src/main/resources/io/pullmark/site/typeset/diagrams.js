// Draws each Mermaid diagram in the reader's colour scheme. One with a mistake keeps its source.
(() => {
  "use strict";
  const SMALLEST_SCALE = 0.65;
  const dark = matchMedia("(prefers-color-scheme: dark)");
  let drawn = 0;

  const configure = () =>
    mermaid.initialize({
      startOnLoad: false,
      // Labels are sanitized and click handlers dropped. A diagram can't change what is "secure".
      securityLevel: "strict",
      secure: [...new Set([...mermaid.mermaidAPI.defaultConfig.secure, "dompurifyConfig"])],
      suppressErrorRendering: true,
      theme: dark.matches ? "dark" : "default",
    });

  async function draw(diagram) {
    const figure = document.createElement("div");
    try {
      figure.className = dark.matches ? "pm-diagram pm-diagram-dark" : "pm-diagram";
      figure.innerHTML = (await mermaid.render(`pm-diagram-${drawn++}`, diagram.text)).svg;
      // A wide diagram scrolls before its labels get too small to read.
      const svg = figure.querySelector("svg");
      figure.style.setProperty("--least", `${svg.viewBox.baseVal.width * SMALLEST_SCALE}px`);
    } catch (error) {
      const message = document.createElement("pre");
      message.textContent = error.message;
      message.className = "pm-diagram-error";
      figure.className = "";
      figure.replaceChildren(diagram.source.cloneNode(true), message);
    }
    diagram.shown.replaceWith(figure);
    diagram.shown = figure;
  }

  function start() {
    const found = document.querySelectorAll("pre > .language-mermaid, :is(pre, div).mermaid");
    const diagrams = [...found].map((element) => {
      const source = element.matches("code") ? element.parentNode : element;
      return { text: element.textContent, source, shown: source };
    });
    let queue = Promise.resolve();
    const drawAll = () => {
      queue = queue.then(configure);
      for (const diagram of diagrams) queue = queue.then(() => draw(diagram));
    };
    dark.addEventListener("change", drawAll);
    drawAll();
  }

  if (document.readyState === "loading") addEventListener("DOMContentLoaded", start);
  else start();
})();
