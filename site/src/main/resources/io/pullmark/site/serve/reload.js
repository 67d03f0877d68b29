(() => {
  const { events, version } = document.currentScript.dataset;
  const key = `pullmark-scroll:${location.pathname}`;

  const saved = sessionStorage.getItem(key);
  if (saved !== null) {
    sessionStorage.removeItem(key);
    const restore = () => scrollTo({ top: Number(saved), behavior: "instant" });
    restore();
    addEventListener("load", restore); // Images may have made the page longer.
  }

  // A browser allows six connections to a host, so tabs that are out of sight give theirs up.
  let source;
  const connect = () => {
    source?.close();
    if (document.hidden) return;
    source = new EventSource(events);
    source.onmessage = ({ data }) => {
      if (data === version) return;
      source.close();
      sessionStorage.setItem(key, scrollY);
      location.reload();
    };
  };
  document.addEventListener("visibilitychange", connect);
  connect();
})();
