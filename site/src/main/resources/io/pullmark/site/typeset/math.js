// Typesets each formula with KaTeX. One with a mistake keeps its source.
(() => {
  "use strict";
  // An element's id is a global, so under a heading "Exports" KaTeX takes the page for a module.
  const katex = [window.katex, window.module?.exports, window.exports?.katex].find((k) => k?.render);

  // Without trust, KaTeX writes no link, image or attribute that a formula asks for.
  const OPTIONS = { trust: false, strict: "ignore", maxSize: 50, globalGroup: true };
  const pageMacros = {};

  // Authors double the backslashes of \{ and \} for tools that unescape formulas as Markdown.
  const DOUBLED_BRACES = /(?<!\\)\\(\\[{}])/g;
  const undoubled = (tex) =>
    /(?<!\\)\\\\\{/.test(tex) && /(?<!\\)\\\\\}/.test(tex) ? tex.replace(DOUBLED_BRACES, "$1") : tex;

  function typeset(tex, displayMode) {
    const render = (macros) => {
      const made = document.createElement("span");
      katex.render(tex, made, { ...OPTIONS, displayMode, macros });
      return made.firstChild;
    };
    try {
      return render(pageMacros);
    } catch (error) {
      // A formula may repeat the \newcommand of an earlier one.
      if (!/attempting to redefine/.test(error.message)) throw error;
      return render({});
    }
  }

  function show(source) {
    const fenced = source.matches("code");
    try {
      const formula = typeset(undoubled(source.textContent), !source.matches(".math-inline"));
      if (fenced) {
        const block = Object.assign(document.createElement("div"), { className: "math math-display" });
        block.append(formula);
        source.parentNode.replaceWith(block);
      } else {
        source.replaceChildren(formula);
      }
    } catch (error) {
      source.classList.add("pm-math-error");
      source.title = error.message;
    }
  }

  const showAll = () =>
    document.querySelectorAll(".math-inline, .math-display, pre > .language-math").forEach(show);
  if (document.readyState === "loading") addEventListener("DOMContentLoaded", showAll);
  else showAll();
})();
