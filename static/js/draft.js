// Saves a draft's section as one types, and shows the items that apply. The page works without it.

const PAUSE_MS = 800;
const RETRY_MS = 5000;

const form = document.querySelector("form.draft");
const report = document.getElementById("saving");
let timer;
let unsaved = false;
let saving = null;

function saveAfter(delay) {
  clearTimeout(timer);
  timer = setTimeout(save, delay);
}

// One request at a time: each says which answers it replaces.
function save() {
  if (unsaved && !saving) {
    unsaved = false;
    saving = send().finally(() => {
      saving = null;
    });
  }
  return saving;
}

async function send() {
  const body = new URLSearchParams([...new FormData(form)].filter(([, value]) => typeof value === "string"));
  body.set("autosave", "");
  report.textContent = "Saving…";
  try {
    const response = await fetch(location.href, { method: "POST", body, redirect: "error" });
    show(await response.json());
    if (unsaved) saveAfter(0);
  } catch {
    unsaved = true;
    report.textContent = "Not saved: the server cannot be reached, or you were signed out. Keep this page open.";
    saveAfter(RETRY_MS);
  }
}

function show(state) {
  form.elements.seen.value = JSON.stringify(state.seen);
  form.toggleAttribute("data-refused", !state.saved);
  report.textContent = state.saved ? "Saved." : state.refusal || "Not all is saved: see the marked answers.";
  for (const [id, { hidden, follows, error }] of Object.entries(state.rows)) {
    const row = document.getElementById(id);
    row.hidden = hidden;
    row.querySelector(".follows")?.replaceChildren(follows);
    const field = row.querySelector(".field");
    // Half a number is no mistake while it is being typed.
    const isTyping = field?.querySelector(":is([type=text], textarea):focus") && state.saved;
    if (field && !(error && isTyping)) mark(field, error);
  }
}

function mark(field, message) {
  const inputs = field.querySelectorAll("input, textarea");
  const id = `id_${inputs[0].name}_error`;
  document.getElementById(id)?.remove();
  field.classList.toggle("invalid", Boolean(message));
  if (message) {
    field.lastElementChild.before(Object.assign(document.createElement("div"), { id, className: "error", textContent: message }));
  }
  const notes = [...field.querySelectorAll(".help, .error")].map((note) => note.id).join(" ");
  for (const described of field.matches("fieldset") ? [field] : inputs) described.setAttribute("aria-describedby", notes);
  for (const input of inputs) input.setAttribute("aria-invalid", Boolean(message));
}

form.addEventListener("input", (event) => {
  if (event.target.type === "file") return;
  unsaved = true;
  saveAfter(PAUSE_MS);
});

form.addEventListener("change", (event) => {
  if (event.target.type === "file") return form.requestSubmit();
  unsaved = true;
  // Not at once: what the answer reveals must not move a button from under a click.
  saveAfter(event.target.type === "radio" ? 0 : PAUSE_MS / 4);
});

form.addEventListener("submit", async (event) => {
  clearTimeout(timer);
  unsaved = false;
  form.removeAttribute("data-refused");
  if (saving) {
    event.preventDefault();
    await saving;
    form.requestSubmit(event.submitter);
  }
});

document.addEventListener("click", async (event) => {
  const link = event.target.closest("a[href]:not([href^='#'])");
  if (link && (unsaved || saving) && !(event.ctrlKey || event.metaKey || event.shiftKey)) {
    event.preventDefault();
    await saving;
    await save();
    location.assign(link.href);
  }
});

addEventListener("beforeunload", (event) => {
  if (unsaved || saving || form.hasAttribute("data-refused")) event.preventDefault();
});
