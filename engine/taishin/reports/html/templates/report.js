"use strict";
// A link opens whatever fold holds its target. The page reads without this script.
function reveal(hash) {
  const target = document.getElementById(decodeURIComponent(hash.slice(1)));
  for (let fold = target; fold; fold = fold.parentElement) {
    if (fold.tagName === "DETAILS") fold.open = true;
  }
  return target;
}
document.addEventListener("click", (event) => {
  const link = event.target.closest("a[href^='#']");
  if (link) reveal(link.hash);
});
reveal(location.hash)?.scrollIntoView();

const unfold = document.getElementById("unfold");
unfold.parentElement.hidden = !document.querySelector("details");
unfold.addEventListener("change", () => {
  for (const fold of document.querySelectorAll("details")) fold.open = unfold.checked;
});
