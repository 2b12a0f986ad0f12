// What htmx leaves to the page: stale results, open folds, and what a screen reader should hear.
(() => {
  const markStale = (isStale) => {
    const live = document.getElementById("live");
    live.classList.toggle("stale", isStale);
    live.inert = isStale;
    document.getElementById("offline").hidden = !isStale;
  };
  for (const failure of ["htmx:sendError", "htmx:responseError", "htmx:timeout"]) {
    document.addEventListener(failure, () => markStale(true));
  }

  let openFolds = [];
  document.addEventListener("htmx:beforeSwap", () => {
    openFolds = [...document.querySelectorAll("#live details[open][id]")].map((fold) => fold.id);
  });

  document.addEventListener("htmx:afterSwap", (event) => {
    if (event.target.id !== "live") return;
    markStale(false);
    for (const id of openFolds) document.getElementById(id)?.setAttribute("open", "");
    for (const feedback of document.querySelectorAll("#sizing .feedback")) {
      const field = document.getElementById(feedback.id.replace(/-feedback$/, ""));
      field?.setAttribute("aria-invalid", feedback.classList.contains("error"));
    }
    const news = document.querySelector("#live [data-announce]")?.textContent ?? "";
    const announcer = document.getElementById("announcer");
    if (announcer.textContent !== news) announcer.textContent = news;
  });

  // A second click must not issue a second quotation. Disabling the button would drop its name from the post.
  const sent = new Set();
  document.addEventListener("submit", (event) => {
    if (!event.target.hasAttribute("data-once") || event.submitter?.formTarget) return;
    if (sent.has(event.target)) return event.preventDefault();
    sent.add(event.target);
    event.submitter?.setAttribute("aria-busy", "true");
  });
  window.addEventListener("pageshow", () => {
    sent.clear();
    for (const button of document.querySelectorAll("[aria-busy]")) button.removeAttribute("aria-busy");
  });
})();
