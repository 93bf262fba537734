// Comforts only: the page works without this file.
"use strict";

/** Light up the words and arcs of a relation in its own explanation, and nothing elsewhere. */
function light(claim) {
  for (const element of document.querySelectorAll(".lit")) element.classList.remove("lit");
  if (!claim) return;
  const explanation = claim.closest(".explanation");
  for (const kind of ["word", "arc"]) {
    const keys = claim.dataset[`${kind}s`].split(" ");
    for (const element of explanation.querySelectorAll(`[data-${kind}]`)) {
      element.classList.toggle("lit", keys.includes(element.dataset[kind]));
    }
  }
  for (const scroller of explanation.querySelectorAll(".scroller")) reveal(scroller, ".word.lit");
}

/** Scroll a wide drawing sideways until the first element that matches is in view. */
function reveal(scroller, selector) {
  const target = scroller.querySelector(selector)?.getBoundingClientRect();
  const frame = scroller.getBoundingClientRect();
  if (target && (target.left < frame.left || target.right > frame.right)) {
    scroller.scrollLeft += target.left - frame.left - 60;
  }
}

for (const claim of document.querySelectorAll(".claim")) {
  for (const event of ["mouseenter", "focus"]) claim.addEventListener(event, () => light(claim));
  for (const event of ["mouseleave", "blur"]) {
    claim.addEventListener(event, () => light(document.querySelector(".claim:focus")));
  }
}

for (const scroller of document.querySelectorAll(".figure .scroller")) {
  reveal(scroller, scroller.querySelector(".blamed") ? ".blamed text" : ".matched, .missing");
}

for (const link of document.querySelectorAll(".verdicts a, .cause a")) {
  link.addEventListener("click", () => (document.querySelector(link.hash).closest("details").open = true));
}

document.querySelector(".query").addEventListener("keydown", (event) => {
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) event.currentTarget.requestSubmit();
});

document.querySelector("#share")?.addEventListener("click", (event) => {
  if (!navigator.clipboard || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  const link = event.currentTarget.href;
  navigator.clipboard.writeText(link).then(
    () => (document.querySelector("#copied").textContent = "Link copied"),
    () => location.assign(link),
  );
});

/** Offer the strict switch only with a matcher that has a strict form. */
function offerStrict() {
  const { matcher, strict } = document.querySelector(".query").elements;
  strict.disabled = !matcher.selectedOptions[0].hasAttribute("data-has-strict");
}
offerStrict();
document.querySelector("[name=matcher]").addEventListener("change", offerStrict);

/** The server answers 202 while a model loads, and holds each such request for a second. */
async function waitForModels() {
  while ((await fetch(location.href, { method: "HEAD" })).status === 202);
}
if (document.querySelector(".loading")) waitForModels().finally(() => location.reload());
