// The site's search. It opens from any element with data-pullmark-search, or with "/" or Ctrl-K,
// and loads nothing until then. SearchIndex and WordFile describe its files. Text from pages only
// ever becomes text nodes.
(() => {
  "use strict";
  const RESULTS_AT_ONCE = 10;
  const SNIPPET_LENGTH = 170;
  const MAX_WORD_LENGTH = 40;
  const assets = new URL(".", document.currentScript.src);
  const root = new URL("..", assets);

  const element = (name, properties, ...children) => {
    const made = Object.assign(document.createElement(name), properties);
    made.append(...children);
    return made;
  };

  // Words, by the rules of IndexWords.java. A term is a word, or a run of a script without spaces.

  const IN_WORD = "[\\p{L}\\p{M}\\p{N}]";
  const RANGES = "[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff\u3005-\u9fff\uac00-\ud7af\u{20000}-\u{3ffff}]";
  const SPACED = `(?:(?!${RANGES})${IN_WORD})`;
  const TERM = new RegExp(`(?:(?=${RANGES})${IN_WORD})+|${SPACED}+`, "gu");
  const UNSPACED = new RegExp(`^${RANGES}`, "u");

  const fold = (text) =>
    text.normalize("NFKD").replace(/[\u0300-\u036f]/g, "").normalize("NFC").toLowerCase().replaceAll("\u03c2", "\u03c3");

  const termsOf = (query) => [...new Set(fold(query).match(TERM))];

  function wordsOf(term) {
    const chars = [...term];
    if (!UNSPACED.test(term) || chars.length === 1) return [term.slice(0, MAX_WORD_LENGTH)];
    return chars.slice(1).map((second, at) => chars[at] + second);
  }

  // One letter would start too many words to mean anything.
  const isPrefix = (word) => word.length > 1 || UNSPACED.test(word);

  // The index.

  const files = new Map();
  function load(name) {
    if (!files.has(name)) {
      const script = element("script", { src: `${assets}search/${name}.js`, charset: "utf-8" });
      const loading = new Promise((resolve, reject) => {
        script.onload = () => resolve(script.pullmarkData);
        script.onerror = () => {
          files.delete(name);
          reject(new Error(`cannot load ${script.src}`));
        };
      });
      files.set(name, loading.finally(() => script.remove()));
      document.head.append(script);
    }
    return files.get(name);
  }

  // What each weight is worth. The start of a word in a heading beats any whole word in the text.
  const WORTH = [0, 1, 1.4, 1.7, 2, 0, 10, 11, 12, 14, 0, 0, 30, 33, 36, 42];
  const PREFIX_WORTH = 0.6;

  /** Returns a score for each page that has the word, or one that starts with it. */
  async function scoresOf(word) {
    const [pageCount, wordFiles] = await load("sizes");
    const second = word.length < 2 || UNSPACED.test(word) ? 0 : word.charCodeAt(1);
    const lines = await load(`words-${(word.charCodeAt(0) * 37 + second) % wordFiles}`);
    const start = "\n" + word + (isPrefix(word) ? "" : " ");
    const scores = new Map();
    for (let at = lines.indexOf(start); at >= 0 && lines.startsWith(start, at); ) {
      const space = lines.indexOf(" ", at);
      const share = space - at - 1 === word.length ? 1 : PREFIX_WORTH;
      const end = lines.indexOf("\n", space);
      let [page, number, shift] = [0, 0, 0];
      for (at = space + 1; at < end; at++) {
        const char = lines.charCodeAt(at);
        number |= (char - (char < 93 ? 48 : 93)) << shift;
        shift += 5;
        if (char >= 93) {
          page += number >> 4;
          scores.set(page, Math.max(scores.get(page) ?? 0, WORTH[number & 15] * share));
          number = shift = 0;
        }
      }
    }
    const rarity = Math.log(2 + pageCount / scores.size);
    for (const [page, score] of scores) scores.set(page, score * rarity);
    return scores;
  }

  /** Returns the numbers of the pages that have every word, the best first. */
  async function rank(terms) {
    const [total, ...others] = await Promise.all([...new Set(terms.flatMap(wordsOf))].map(scoresOf));
    for (const scores of others) {
      for (const [page, score] of total) {
        if (scores.has(page)) total.set(page, score + scores.get(page));
        else total.delete(page);
      }
    }
    return [...total].sort((a, b) => b[1] - a[1] || a[0] - b[0]).map(([page]) => page);
  }

  async function textOf(page) {
    const [, , textFiles] = await load("sizes");
    return (await load(`text-${page % textFiles}`))[Math.floor(page / textFiles)];
  }

  // Results.

  const patternOf = (term) =>
    new RegExp(
      UNSPACED.test(term) ? term : `(?<!${SPACED})${term}` + (isPrefix(term) ? "" : `(?!${SPACED})`),
      "gu",
    );

  /** Returns [start, end, pattern] for each match in a text, in order. */
  function matchesIn(text, patterns) {
    const folded = fold(text);
    const found = patterns.flatMap((pattern) =>
      [...folded.matchAll(pattern)].map((m) => [m.index, m.index + m[0].length, pattern]),
    );
    found.sort((a, b) => a[0] - b[0]);
    if (!found.length || folded === text.toLowerCase()) return found;
    // Folding may have changed lengths, so each place is traced back to its char.
    const places = [];
    for (const { 0: char, index } of text.matchAll(/.[\p{M}\uff9e\uff9f\u1160-\u11ff]*/gsu)) {
      for (let n = char.length === 1 && char < "\x80" ? 1 : fold(char).length; n > 0; n--) places.push(index);
    }
    return found.map(([start, end, pattern]) => [places[start], places[end] ?? text.length, pattern]);
  }

  const kindsOf = (matches) => new Set(matches.map((match) => match[2]));

  function marked(text, matches, from = 0, to = text.length) {
    const parts = [];
    for (const [start, end] of matches) {
      if (start < from || end > to) continue;
      parts.push(text.slice(from, start), element("mark", {}, text.slice(start, end)));
      from = end;
    }
    return [...parts, text.slice(from, to)];
  }

  /** Shows the first place where the most terms stand together. */
  function snippet(text, matches) {
    let [best, most] = [0, 0];
    matches.slice(0, 200).forEach(([start], at) => {
      const near = matches.slice(at, at + 20).filter(([, end]) => end < start + SNIPPET_LENGTH / 2);
      if (kindsOf(near).size > most) [best, most] = [start, kindsOf(near).size];
    });
    const cut = (at) => {
      if (at <= 0 || at >= text.length) return Math.min(Math.max(at, 0), text.length);
      const space = text.slice(at, at + 15).indexOf(" ");
      return space >= 0 ? at + space + 1 : at + (text.codePointAt(at - 1) > 0xffff ? 1 : 0);
    };
    const from = cut(best - 30);
    const to = cut(from + SNIPPET_LENGTH);
    return [from ? "\u2026" : "", ...marked(text, matches, from, to), to < text.length ? "\u2026" : ""];
  }

  /** Returns a link to the best section, or nothing if the pairs of a term's chars stand apart. */
  function resultFor([url, title, ...sections], patterns) {
    const inTitle = matchesIn(title, patterns);
    const missing = patterns.filter((pattern) => !kindsOf(inTitle).has(pattern));
    const seen = kindsOf(inTitle);
    let best = { id: "", heading: "", text: "", inHeading: [], inText: [], score: -1 };
    for (const [id, heading, text] of sections) {
      const [inHeading, inText] = [matchesIn(heading, patterns), matchesIn(text, patterns)];
      const kinds = kindsOf([...inHeading, ...inText]);
      const count = (among) => missing.filter((pattern) => among.has(pattern)).length;
      const score = count(kinds) + count(kindsOf(inHeading));
      if (score > best.score) best = { id, heading, text, inHeading, inText, score };
      kinds.forEach((kind) => seen.add(kind));
    }
    if (seen.size < patterns.length) return null;
    const name = element("strong", {}, ...marked(title, inTitle));
    const inSection = missing.length > 0 && best.heading;
    if (inSection) name.append(element("span", {}, " \u203a ", ...marked(best.heading, best.inHeading)));
    const href = root + url + (inSection && best.id ? "#" + encodeURIComponent(best.id) : "");
    const text = element("small", {}, ...snippet(best.text, best.inText));
    return element("a", { href, role: "option", tabIndex: -1 }, name, text);
  }

  // The dialog.

  const HINT = "Search this site";
  const input = element("input", { type: "search", placeholder: HINT, ariaLabel: HINT, role: "combobox" });
  const close = element("button", { type: "button" }, "Close");
  const list = element("div", { id: "pm-results", role: "listbox", ariaLabel: "Results", tabIndex: -1 });
  const status = element("p", { role: "status" });
  const bar = element("div", { className: "pm-search-bar" }, input, close);
  const dialog = element("dialog", { className: "pm-search-dialog", ariaLabel: HINT }, bar, list, status);
  let search = { pages: [], next: 0 };
  let styled;

  const selected = () => list.querySelector("[aria-selected=true]");
  function select(result) {
    selected()?.removeAttribute("aria-selected");
    result.setAttribute("aria-selected", "true");
    input.setAttribute("aria-activedescendant", result.id);
    result.scrollIntoView({ block: "nearest" });
  }

  /** Adds the next results. It drops what arrives after the query has changed. */
  async function showMore(mine) {
    const results = [];
    while (results.length < RESULTS_AT_ONCE && mine.next < mine.pages.length && mine === search) {
      const numbers = mine.pages.slice(mine.next, (mine.next += RESULTS_AT_ONCE));
      const pages = await Promise.all(numbers.map(textOf));
      const found = pages.map((page) => page && resultFor(page, mine.patterns)).filter(Boolean);
      mine.count -= numbers.length - found.length;
      results.push(...found);
    }
    if (mine !== search) return;
    if (!mine.shown) list.replaceChildren();
    for (const result of results) list.append(Object.assign(result, { id: `pm-result-${mine.shown++}` }));
    input.ariaExpanded = String(mine.shown > 0);
    if (mine.shown && !selected()) select(list.firstChild);
    const count = mine.count === 1 ? "1 page" : `${mine.count || "No"} pages`;
    status.textContent = mine.patterns.length ? count : "";
  }

  function run(mine, step) {
    mine.busy = true;
    mine.done = step()
      .catch(() => {
        if (mine !== search) return;
        list.replaceChildren();
        status.textContent = "The search index can't be loaded.";
      })
      .finally(() => (mine.busy = false));
  }

  input.addEventListener("input", () => {
    const terms = termsOf(input.value);
    const mine = (search = { patterns: terms.map(patternOf), pages: [], next: 0, shown: 0 });
    run(mine, async () => {
      mine.pages = terms.length ? await rank(terms) : [];
      mine.count = mine.pages.length;
      await showMore(mine);
    });
  });

  list.addEventListener("scroll", () => {
    const nearEnd = list.scrollTop + list.clientHeight > list.scrollHeight - 200;
    if (nearEnd && !search.busy && search.next < search.pages.length) run(search, () => showMore(search));
  });

  dialog.addEventListener("keydown", async (event) => {
    // An input method uses these keys to choose among words. Safari tells that only by the code.
    if (event.isComposing || event.keyCode === 229) return;
    if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      event.preventDefault();
      const next = event.key === "ArrowDown" ? selected()?.nextSibling : selected()?.previousSibling;
      if (next) select(next);
    } else if (event.key === "Escape") {
      event.preventDefault();
      dialog.close();
    } else if (event.key === "Enter" && event.target === input) {
      event.preventDefault();
      await search.done;
      selected()?.click();
    }
  });

  // A click on the backdrop has the dialog as its target.
  dialog.addEventListener("click", ({ target, ctrlKey, metaKey }) => {
    if (target === dialog || target === close || (target.closest("a") && !ctrlKey && !metaKey)) dialog.close();
  });

  // It opens at once, so that no key is lost, and is unseen until it has its styles.
  function open() {
    if (!styled) {
      styled = element("link", { rel: "stylesheet", href: `${assets}search.css` });
      styled.onload = styled.onerror = () => (dialog.style.opacity = "");
      dialog.style.opacity = "0";
      input.setAttribute("aria-controls", list.id);
      document.head.append(styled);
      document.body.append(dialog);
    }
    if (!dialog.open) dialog.showModal();
    input.select();
  }

  addEventListener("keydown", (event) => {
    const typing = event.target.isContentEditable || event.target.matches?.("input, textarea, select");
    const command = event.ctrlKey || event.metaKey;
    if (command ? event.key === "k" : event.key === "/" && !typing) {
      event.preventDefault();
      open();
    }
  });

  function addButtons() {
    for (const button of document.querySelectorAll("[data-pullmark-search]")) {
      button.hidden = false;
      button.addEventListener("click", open);
    }
  }
  if (document.readyState === "loading") addEventListener("DOMContentLoaded", addButtons);
  else addButtons();
})();
