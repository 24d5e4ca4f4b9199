// Pages work without this file; it only saves steps.

document.querySelector(".error-summary")?.focus();

// A link to something inside a closed <details> opens it.
function reveal() {
  const target = document.getElementById(decodeURIComponent(location.hash.slice(1)));
  for (let part = target?.closest("details"); part; part = part.parentElement.closest("details")) {
    part.open = true;
  }
}
addEventListener("hashchange", reveal);
reveal();
