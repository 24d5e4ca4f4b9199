"""Fills in a page's form as a browser would: what the page holds is sent back, with changes."""

from html.parser import HTMLParser


class _Fields(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.values, self.names, self._open = {}, set(), None
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        attributes = dict(attributes)
        name = attributes.get("name")
        if tag in ("input", "select", "textarea"):
            self.names.add(name)
        if tag == "input" and (attributes["type"] not in ("radio", "checkbox") or "checked" in attributes):
            self.values[name] = attributes.get("value", "on" if "checked" in attributes else "")
        elif tag in ("select", "textarea"):
            self._open, self.values[name] = (tag, name), ""
        elif tag == "option" and "selected" in attributes:
            self.values[self._open[1]] = attributes["value"]

    def handle_data(self, data):
        if self._open and self._open[0] == "textarea":
            self.values[self._open[1]] += data

    def handle_endtag(self, tag):
        if tag in ("select", "textarea"):
            self._open = None


def fields_of(page):
    return _Fields(page.text).values


def submit(client, page, changes=None, *, url=None, press=None):
    """`press` holds a button's name and value. A change to a field that the page lacks is an error."""
    fields = _Fields(page.text)
    assert set(changes or {}) <= fields.names, set(changes) - fields.names
    return client.post(url or page.request["PATH_INFO"], fields.values | (changes or {}) | (press or {}))


def typed(values, prefix):
    """Nested values under the names of their fields."""
    if isinstance(values, dict | list):
        inner = values.items() if isinstance(values, dict) else enumerate(values)
        return {name: text for key, each in inner for name, text in typed(each, f"{prefix}.{key}").items()}
    return {prefix: str(values)}
