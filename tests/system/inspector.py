"""Shows a page to Chromium as the server sent it, and runs axe on it, wide and narrow."""

import mimetypes
from pathlib import Path

import axe_playwright_python
from django.contrib.staticfiles import finders

AXE = Path(axe_playwright_python.__file__).with_name("axe.min.js")
WIDE, NARROW = {"width": 1280, "height": 900}, {"width": 360, "height": 740}
EVERY_RULE = {
    "type": "tag",
    "values": ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"],
}
# The others find the same at any width.
RULES_OF_LAYOUT = {"type": "rule", "values": ["target-size", "scrollable-region-focusable"]}
RUN = """async runOnly => {
  for (const part of document.querySelectorAll("details")) part.open = true;
  await document.fonts.ready;
  const found = await axe.run({runOnly, resultTypes: ["violations"], preload: false});
  const faults = found.violations.flatMap(({id, nodes}) => nodes.map(at => `${id}: ${at.html}`).slice(0, 3));
  const beyond = document.documentElement.scrollWidth - document.documentElement.clientWidth;
  return beyond > 0 ? [...faults, `scrolls sideways by ${beyond} px`] : faults;
}"""


class Inspector:
    def __init__(self, browser, peer, *, served=None, wait_for="main"):
        """`served` has the type and content of what else the pages fetch, by its path."""
        self.url, self.served, self.wait_for = peer.url, served or {}, wait_for
        peer.answer = self._serve
        self.page = browser.new_page()
        self.page.set_default_timeout(120_000)
        self.page.add_init_script(path=AXE)

    def faults_in(self, html):
        self.served["/page/"] = ("text/html; charset=utf-8", html.encode())
        self.page.set_viewport_size(WIDE)
        self.page.goto(f"{self.url}/page/")
        self.page.wait_for_selector(self.wait_for)
        found = self.page.evaluate(RUN, EVERY_RULE)
        self.page.set_viewport_size(NARROW)
        return found + [f"at 360 px, {fault}" for fault in self.page.evaluate(RUN, RULES_OF_LAYOUT)]

    def _serve(self, request):
        path = request.path.partition("?")[0]
        if path.startswith("/static/"):
            file = Path(finders.find(path.removeprefix("/static/")))
            kind = mimetypes.guess_type(file)[0] or "application/octet-stream"
            return 200, {"Content-Type": kind, "Cache-Control": "max-age=3600"}, file.read_bytes()
        if path in self.served:
            kind, content = self.served[path]
            return 200, {"Content-Type": kind, "Cache-Control": "no-store"}, content
        return 204, {}, b""
