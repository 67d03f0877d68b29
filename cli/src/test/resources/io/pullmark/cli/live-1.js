// Applies the patches of Pullmark's LiveHtml to an element:
//
//   const live = new PullmarkLive(document.querySelector("#reply"));
//   live.apply(patch);
//
// Patches edit a string of HTML. Only the lines from the first edit on are parsed again, and the
// page's nodes are changed in place, which keeps the selection, scrolling and open <details>.
(() => {
  "use strict";
  const VERSION = 1;
  const MARK = "pullmark-line";
  // Within these, the browser's parser needs to know nothing but which elements are open.
  const PLAIN = /^(UL|OL|LI|DL|DD|BLOCKQUOTE|DETAILS|DIV|SECTION|ASIDE|TABLE|TBODY|P|PRE)$/;

  const inert = document.implementation.createHTMLDocument(); // It loads and runs nothing.
  const parse = (html) => Object.assign(inert.createElement("div"), { innerHTML: html });
  const isPlain = (node) =>
    PLAIN.test(node.nodeName) || (node.nodeName === "CODE" && node.parentNode.nodeName === "PRE");

  const updateText = (node, text) => {
    let same = 0;
    while (same < text.length && node.data[same] === text[same]) same++;
    if (node.data !== text) node.replaceData(same, node.length - same, text.slice(same));
  };

  // Whether <details> is open is the reader's to say.
  const updateAttributes = (element, model) => {
    const isOurs = (name) => !(name === "open" && element.nodeName === "DETAILS");
    for (const name of element.getAttributeNames().filter(isOurs)) {
      if (!model.hasAttribute(name)) element.removeAttribute(name);
    }
    for (const attribute of model.attributes) {
      if (isOurs(attribute.name) && element.getAttribute(attribute.name) !== attribute.value) {
        element.setAttributeNode(attribute.cloneNode());
      }
    }
  };

  // Makes a parent's children from one on like a list of new nodes, and notes where each ended up.
  const update = (parent, first, models, places) => {
    let node = first;
    for (const model of models) {
      if (node?.nodeName !== model.nodeName || model.nodeName === "TEMPLATE") {
        parent.insertBefore(model, node);
        if (node) {
          node.remove();
          node = model.nextSibling;
        }
        continue;
      }
      places.set(model, node);
      if (node.nodeType === Node.ELEMENT_NODE) {
        updateAttributes(node, model);
        update(node, node.firstChild, [...model.childNodes], places);
      } else {
        updateText(node, model.data);
      }
      node = node.nextSibling;
    }
    while (node) {
      const next = node.nextSibling;
      node.remove();
      node = next;
    }
  };

  // When a list turns loose, its text moves into new elements. These two find the reader's place in
  // it again by counting the chars that aren't whitespace.
  const countUpTo = (root, node, offset) => {
    const range = new Range();
    range.setStart(root, 0);
    range.setEnd(node, offset);
    return range.toString().replace(/\s/g, "").length;
  };
  const placeAt = (root, count, isEnd) => {
    const texts = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
    for (let left = isEnd ? count - 1 : count; texts.nextNode(); ) {
      for (const match of texts.currentNode.data.matchAll(/\S/g)) {
        if (left-- === 0) return [texts.currentNode, match.index + (isEnd ? 1 : 0)];
      }
    }
    return [root, root.childNodes.length];
  };

  const keepingTheReadersPlace = (root, folds, change) => {
    const selection = getSelection();
    const range = selection.isCollapsed ? null : selection.getRangeAt(0);
    const inside = range && root.contains(range.commonAncestorContainer);
    const selected = inside && range.toString();
    const start = inside && countUpTo(root, range.startContainer, range.startOffset);
    const end = inside && countUpTo(root, range.endContainer, range.endOffset);
    const wereOpen = [...folds].map((details) => [details, details.open]);
    change();
    wereOpen.forEach(([details, open], i) => {
      if (!root.contains(details) && folds[i]) folds[i].open = open;
    });
    if (inside && range.toString() !== selected) {
      selection.setBaseAndExtent(...placeAt(root, start, false), ...placeAt(root, end, true));
    }
  };

  globalThis.PullmarkLive = class {
    #root;
    #number = 0;
    // The HTML in pieces, the last of which is still open. Each but the first starts at a line that
    // can be parsed alone: { start, html, after }, where `after` is the node before the line.
    #pieces = [{ start: 0, html: "", after: null }];

    constructor(element) {
      this.#root = element;
    }

    // The HTML that the patches so far add up to.
    get html() {
      return this.#pieces.map((piece) => piece.html).join("");
    }

    // Takes a patch or a snapshot, as JSON or parsed. Throws if a patch before it is missing.
    apply(json) {
      if (!json) return;
      const patch = typeof json === "string" ? JSON.parse(json) : json;
      if (patch.v !== VERSION) throw new Error(`PullmarkLive: unknown version ${patch.v}`);
      if ("html" in patch) {
        this.#pieces = [{ start: 0, html: "", after: null }];
        this.#show(0, patch.html);
      } else if (patch.n <= this.#number) {
        return;
      } else if (patch.n > this.#number + 1) {
        throw new Error(`PullmarkLive: patch ${this.#number + 1} is missing; apply a snapshot`);
      } else {
        let first = this.#pieces.length - 1;
        while (this.#pieces[first].start > patch.edits[0][0]) first--;
        const { start } = this.#pieces[first];
        let html = this.#pieces.slice(first).map((piece) => piece.html).join("");
        for (const [at, removed, inserted] of patch.edits) {
          html = html.slice(0, at - start) + inserted + html.slice(at - start + removed);
        }
        this.#show(first, html);
      }
      this.#number = patch.n;
    }

    // Shows new HTML in place of the pieces from one on.
    #show(first, html) {
      const { start, after } = this.#pieces[first];
      const parents = [];
      for (let node = after?.parentNode; node && node !== this.#root; node = node.parentNode) {
        parents.unshift(node);
      }
      const opening = parents.map((parent) => `<${parent.localName}>`).join("");
      const { content, lines } = this.#parseLines(opening, html);
      const models = [content];
      for (const parent of parents) models.push(models.at(-1)?.firstChild);
      if ((after && !this.#root.contains(after)) || parents.some((parent, i) => models[i + 1]?.nodeName !== parent.nodeName)) {
        // The new HTML reaches back before the line, or a script has changed the page.
        this.#show(0, this.html.slice(0, start) + html);
        return;
      }
      const places = new Map();
      keepingTheReadersPlace(this.#root, this.#root.getElementsByTagName("details"), () => {
        const containers = [this.#root, ...parents];
        containers.forEach((container, depth) => {
          const last = parents[depth] ?? after;
          const children = [...models[depth].childNodes].slice(depth < parents.length ? 1 : 0);
          update(container, last ? last.nextSibling : container.firstChild, children, places);
        });
      });
      this.#pieces.length = first;
      let piece = { start, after };
      for (const line of lines) {
        this.#pieces.push({ ...piece, html: html.slice(piece.start - start, line.index) });
        piece = { start: start + line.index, after: places.get(line.after) ?? line.after };
      }
      this.#pieces.push({ ...piece, html: html.slice(piece.start - start) });
    }

    // Parses HTML, and finds the lines that can be parsed alone by putting a comment before each.
    #parseLines(opening, html) {
      const expected = html.split("\n").length - 1;
      const content = parse(opening + html.replace(/\n/g, (_, at) => `\n<!--${MARK} ${at + 1}-->`));
      const marks = [];
      for (const all = document.createTreeWalker(content, NodeFilter.SHOW_COMMENT); all.nextNode(); ) {
        if (all.currentNode.data.startsWith(MARK)) marks.push(all.currentNode);
      }
      if (marks.length !== expected || html.includes(MARK)) {
        return { content: parse(opening + html), lines: [] }; // One stood in a tag or in raw text.
      }
      const lines = [];
      for (const mark of marks) {
        const line = { index: Number(mark.data.slice(MARK.length)), after: mark.previousSibling };
        let plain = line.after?.nodeType === Node.TEXT_NODE && mark.parentNode.nodeName !== "PRE";
        for (let node = mark.parentNode; plain && node !== content; node = node.parentNode) {
          plain = isPlain(node);
        }
        if (plain) lines.push(line);
        mark.remove();
      }
      return { content, lines };
    }
  };
})();
