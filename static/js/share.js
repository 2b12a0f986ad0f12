// A link marked data-share is copied, not followed. Where the browser allows no copying, it is shown ready to copy.
document.addEventListener("click", async (event) => {
  const link = event.target.closest("a[data-share]");
  if (!link || event.defaultPrevented || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  try {
    await navigator.clipboard.writeText(link.href);
    const label = link.dataset.label ?? link.textContent;
    link.dataset.label = label;
    link.textContent = document.getElementById("announcer").textContent = link.dataset.share;
    setTimeout(() => (link.textContent = label), 2500);
  } catch {
    const field = document.getElementById("shared-link");
    field.hidden = false;
    field.value = link.href;
    field.focus();
    field.select();
  }
});
