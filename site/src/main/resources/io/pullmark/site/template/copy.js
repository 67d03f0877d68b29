// Gives each code block a button that copies its text.
(() => {
  "use strict";
  const DONE_MILLIS = 1500;

  // The clipboard's API is missing on plain HTTP, and may be refused.
  async function copy(code) {
    try {
      await navigator.clipboard.writeText(code.textContent.replace(/\n$/, ""));
      return true;
    } catch {
      getSelection().selectAllChildren(code);
      return document.execCommand("copy");
    }
  }

  function addButton(code) {
    const button = document.createElement("button");
    Object.assign(button, { type: "button", className: "pm-copy", textContent: "Copy", ariaLive: "polite" });
    button.addEventListener("click", async () => {
      button.textContent = (await copy(code)) ? "Copied" : "Selected";
      setTimeout(() => (button.textContent = "Copy"), DONE_MILLIS);
    });
    // The button stands outside the block, so that it stays put when that scrolls.
    const frame = Object.assign(document.createElement("div"), { className: "pm-code" });
    code.parentNode.before(frame);
    frame.append(code.parentNode, button);
  }

  const addButtons = () =>
    document.querySelectorAll("pre > code:not(.language-mermaid, .language-math)").forEach(addButton);
  if (document.readyState === "loading") addEventListener("DOMContentLoaded", addButtons);
  else addButtons();
})();
