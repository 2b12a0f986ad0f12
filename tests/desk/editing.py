"""The editor, used as a browser would: whatever the page holds is posted back."""

from html.parser import HTMLParser


class _Fields(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.values, self._textarea = {}, None
        self.feed(html[html.index('class="checkout editor"') :].partition("</form>")[0])

    def handle_starttag(self, tag, attributes):
        attributes = dict(attributes)
        if tag in ("input", "textarea"):
            self.values[attributes["name"]] = attributes.get("value") or ""
        self._textarea = attributes["name"] if tag == "textarea" else None

    def handle_data(self, data):
        if self._textarea:
            self.values[self._textarea], self._textarea = data.strip(), None


class Editor:
    def __init__(self, client, quotation):
        self.client, self.url = client, f"{quotation.desk_url}edit/"
        self._show(client.get(self.url))

    def _show(self, response):
        self.response = response
        if 'class="checkout editor"' in response.text:
            self.values = _Fields(response.text).values
            self.line_ids = [row.line.id for row in response.context["rows"]]
            self.offer = response.context["offer"]
        return response

    def line(self, place, **values):
        self.values |= {f"{self.line_ids[place - 1]}-{name}": value for name, value in values.items()}
        return self

    def press(self, button, place=None, **values):
        pressed = {button: self.line_ids[place - 1] if place else ""}
        return self._show(self.client.post(self.url, self.values | values | pressed, follow=True))
