// Puts a 3D view over a model's still picture. three.js is fetched only once such a picture is on the screen.
(() => {
  let viewer = null; // one for the life of the page, so that a swap keeps the camera and leaks no WebGL context
  let shownUrl = null;
  let fetching = null;

  const makeViewer = async (holder) => {
    const canvas = document.createElement("canvas");
    const context = canvas.getContext("webgl2", { antialias: true, alpha: true, preserveDrawingBuffer: true });
    if (!context) return null;
    const { Viewer } = await import(holder.dataset.module);
    return new Viewer(canvas, context, holder.querySelector("template").content);
  };

  let making = null;
  const show = async (holder) => {
    fetching?.abort();
    const { signal } = (fetching = new AbortController());
    try {
      viewer = await (making ??= makeViewer(holder));
      if (!viewer) return;
      if (holder.dataset.scene !== shownUrl) {
        const response = await fetch(holder.dataset.scene, { signal });
        if (!response.ok) throw new Error(response.statusText);
        viewer.load(await response.json());
        shownUrl = holder.dataset.scene;
      }
      if (!signal.aborted) viewer.attach(holder);
    } catch {
      // The still picture is always that of the part on the page, so fall back on it.
      if (!signal.aborted) viewer?.detach();
      if (!viewer) making = null;
    }
  };

  const watcher = new IntersectionObserver((entries) => {
    if (!entries.some((entry) => entry.isIntersecting)) return;
    watcher.disconnect();
    show(entries[0].target);
  });
  const follow = () => {
    const holder = document.querySelector("[data-scene]");
    watcher.disconnect();
    if (!holder) return fetching?.abort();
    if (!viewer) return watcher.observe(holder);
    if (viewer.isAttached) viewer.attach(holder); // at once, or the picture would flash up
    show(holder);
  };
  document.addEventListener("htmx:afterSwap", ({ target }) => target.id === "live" && follow());
  follow();
})();
