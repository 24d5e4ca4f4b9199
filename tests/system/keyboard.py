"""A person at a page who has only a keyboard. Scripts here read the page, and never act on it."""

from datetime import date

MOST_PRESSES = 300
# Which key brings the focus nearer: none once it is there, or in the same group of radio buttons.
WAY = """target => {
  const at = document.activeElement;
  if (at === target || (target.type === "radio" && at.name === target.name)) return null;
  return at.compareDocumentPosition(target) & Node.DOCUMENT_POSITION_FOLLOWING ? "Tab" : "Shift+Tab";
}"""
FOCUS_SHOWS = """() => {
  const at = document.activeElement, box = at.getBoundingClientRect(), style = getComputedStyle(at);
  return style.outlineStyle !== "none" && box.width > 1 && box.bottom > 0 && box.top < innerHeight;
}"""


class Keyboard:
    def __init__(self, page):
        self.page, self.keys, self.main = page, page.keyboard, page.locator("main")
        # Listening starts asynchronously, so on a busy machine a key could open the dialogue unheard.
        page.on("filechooser", lambda dialogue: None)

    def reach(self, locator):
        target = locator.first.element_handle()
        for _ in range(MOST_PRESSES):
            key = target.evaluate(WAY)
            if key is None:
                self.page.wait_for_function(FOCUS_SHOWS)
                return target
            self.keys.press(key)
        raise AssertionError(f"Tab does not reach {locator} on {self.page.url}")

    def open(self, locator, key="Enter"):
        """Goes on to the next page, and skips its menu."""
        self.reach(locator)
        with self.page.expect_navigation():
            self.keys.press(key)
        assert self.page.locator(".error-summary").all_inner_texts() == []
        if "#" not in self.page.url:
            self.reach(self.page.get_by_role("link", name="Skip to the content"))
            self.keys.press("Enter")

    def follow(self, name):
        self.open(self.main.get_by_role("link", name=name))

    def press(self, name):
        self.open(self.main.get_by_role("button", name=name, exact=True), "Space")

    def fill(self, answers):
        for name, text in answers.items():
            box = self.reach(self.main.locator(f'[name="{name}"]'))
            kind = box.evaluate("box => box.type")
            if kind in ("radio", "select-one"):
                self._choose(text)
            elif kind == "date":
                self.keys.type(date.fromisoformat(text).strftime("%m%d%Y"))  # as an en-US browser asks
            elif box.input_value() != text:
                self.keys.press("Control+A")
                self.keys.type(text)

    def attach(self, name, file):
        self.reach(self.main.locator(f'[name="{name}"]'))
        with self.page.expect_file_chooser() as dialogue:
            self.keys.press("Space")
        with self.page.expect_navigation():
            dialogue.value.set_files(file)

    def _choose(self, value):
        if not self.page.evaluate("document.activeElement.type === 'radio'"):
            self.keys.press("Home")
        for _ in range(MOST_PRESSES):
            if self.page.evaluate("document.activeElement.value") == value:
                if self.page.evaluate("document.activeElement.checked === false"):
                    self.keys.press("Space")
                return
            self.keys.press("ArrowDown")
        raise AssertionError(f"The arrows do not reach {value} on {self.page.url}")
