// Adds the navigation from pages.js, where an item is [title, url, children, kind].
// The kind "part" titles the items after it, and "link" is no step in the order of reading.
// Titles only ever become text nodes.
(() => {
  "use strict";
  const MAX_MATCHES = 100;
  const root = new URL("..", document.currentScript.src);
  const [siteTitle, , items] = window.pullmarkSite;
  const find = (selector) => document.querySelector(selector);

  const element = (name, properties, ...children) => {
    const made = Object.assign(document.createElement(name), properties);
    made.append(...children);
    return made;
  };

  // Hosts may drop "index.html" or ".html" from an address.
  const canonical = (path) => {
    const short = path.replace(/(^|\/)index\.html$/, "$1").replace(/\.html$/, "");
    try {
      return decodeURIComponent(short);
    } catch {
      return short;
    }
  };
  const flatten = (list) => list.flatMap((item) => [item, ...flatten(item[2])]);
  const pages = flatten(items).filter(([, url, , kind]) => url && !kind);
  const here = canonical(location.pathname.slice(root.pathname.length));
  const current = pages.find(([, url]) => canonical(url) === here);
  const holdsCurrent = (item) => item === current || item[2].some(holdsCurrent);

  function label(item) {
    const [title, url, , kind] = item;
    if (kind === "part") return element(title ? "p" : "hr", { className: "pm-part" }, title);
    if (!url) return element("span", {}, title);
    const link = element("a", { href: new URL(url, root) }, title);
    if (item === current) link.setAttribute("aria-current", "page");
    return link;
  }

  // A folder is filled when it opens, so a large site costs no more than what is in view.
  function entry(item) {
    if (!item[2].length) return label(item);
    const summary = element("summary", {}, label(item));
    const folder = element("details", { open: holdsCurrent(item) }, summary);
    const fill = () => {
      if (folder.open && !summary.nextSibling) summary.after(list(item[2], entry));
    };
    folder.addEventListener("toggle", fill);
    fill();
    return folder;
  }

  function list(of, show) {
    const made = element("ul", {});
    for (const item of of) made.append(element("li", {}, show(item)));
    return made;
  }

  // For templates without the full search.
  function titleFilter(nav, tree) {
    const hint = "Find a page";
    const search = element("input", { type: "search", placeholder: hint, ariaLabel: hint });
    search.addEventListener("input", () => {
      const wanted = search.value.trim().toLowerCase();
      const matches = pages.filter(([title]) => title.toLowerCase().includes(wanted));
      nav.lastChild.replaceWith(wanted ? list(matches.slice(0, MAX_MATCHES), label) : tree);
    });
    return search;
  }

  function addPages(nav) {
    const tree = list(items, entry);
    nav.append(find("[data-pullmark-search]") ? "" : titleFilter(nav, tree), tree);
    const top = find(".pm-pages [aria-current]")?.offsetTop;
    if (top > nav.clientHeight * 0.8) nav.scrollTop = top - nav.clientHeight / 2;
  }

  function addMenu(sidebar) {
    const button = element("button", { className: "pm-menu", ariaExpanded: "false" }, "Contents");
    button.addEventListener("click", () => {
      button.ariaExpanded = sidebar.classList.toggle("pm-open");
    });
    find(".pm-menu").replaceWith(button);
    find(".pm-home").textContent = siteTitle;
  }

  function addNeighbours(nav) {
    // The front page comes first, unless the navigation gives it a place.
    const front = pages.some(([, url]) => url === "index.html") ? [] : [[siteTitle, "index.html"]];
    const order = [...front, ...pages];
    const at = current ? order.indexOf(current) : 0;
    const link = (item, rel, word) =>
      item ? element("a", { href: root + item[1], rel }, element("small", {}, word), item[0]) : "";
    nav.append(link(order[at - 1], "prev", "Previous"), link(order[at + 1], "next", "Next"));
  }

  function followScrolling(links) {
    const heading = (link) => document.getElementById(decodeURIComponent(link.hash.slice(1)));
    const mark = () => {
      const reached = links.findLast((link) => heading(link)?.getBoundingClientRect().top < 120);
      for (const link of links) link.classList.toggle("pm-reached", link === reached);
    };
    addEventListener("scroll", mark, { passive: true });
    mark();
  }

  if (current || here === "") {
    const made = element("nav", { className: "pm-neighbours", ariaLabel: "Nearby pages" });
    const own = find("[data-pullmark-neighbours]");
    if (!own && find(".pm-sidebar")) find("#pm-content")?.append(made);
    addNeighbours(own ?? made);
  }
  if (!find(".pm-sidebar")) return;
  addMenu(find(".pm-sidebar"));
  addPages(find(".pm-pages"));
  followScrolling([...document.querySelectorAll(".pm-outline > div a")]);
})();
