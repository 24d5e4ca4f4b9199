const reference = document.getElementById("reference");
SwaggerUIBundle({
  url: reference.dataset.schema,
  domNode: reference,
  deepLinking: true,
  docExpansion: "none",
  defaultModelsExpandDepth: -1,
  syntaxHighlight: false,
  validatorUrl: null,
  onComplete: () => requestAnimationFrame(labelParts),
});

// Swagger UI leaves its head outside any landmark, and skips a level of headings.
function labelParts() {
  for (const [part, label] of [[".information-container", "About the API"], [".scheme-container", "Your token"]]) {
    Object.assign(reference.querySelector(part), { role: "region", ariaLabel: label });
  }
  for (const heading of reference.querySelectorAll(".opblock-tag")) heading.ariaLevel = 2;
}
