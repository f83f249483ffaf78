"""Reports of the example, and a headless Chromium to open them in."""

import json
import os
import select
import shutil
import subprocess
from dataclasses import dataclass, field
from html.parser import HTMLParser

import pytest

import taishin

FLAGS = (
    *("--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync"),
    *("--disable-background-networking", "--disable-component-update", "--remote-debugging-pipe"),
)
PATIENCE = 180  # s


@pytest.fixture(scope="session")
def example(root):
    return taishin.check(root / "examples" / "reservoir.yaml")


@pytest.fixture(scope="session")
def example_report(example):
    return example.to_html("ja")


@pytest.fixture(scope="session")
def example_diff(root):
    return taishin.diff("2013", "2024", root / "tests" / "cli" / "reservoir.yaml")


class Document(HTMLParser):
    """The tags of a page, and its text."""

    def __init__(self, html):
        super().__init__()
        self.tags, self.words = [], []
        self.feed(html)
        self.text = "".join(self.words)
        self.ids = [attributes["id"] for _, attributes in self.tags if "id" in attributes]

    def handle_starttag(self, tag, attributes):
        self.tags.append((tag, dict(attributes)))

    def handle_data(self, data):
        self.words.append(data)

    def faults(self):
        """Ids used twice, and references to anything but an id of this page."""
        ids = set(self.ids)
        targets = [v for _, own in self.tags for k, v in own.items() if k in ("href", "xlink:href", "src")]
        targets += [own["clip-path"][4:-1] for _, own in self.tags if "clip-path" in own]
        repeated = [] if len(ids) == len(self.ids) else [each for each in ids if self.ids.count(each) > 1]
        return repeated + [target for target in targets if target[:1] != "#" or target[1:] not in ids]


@pytest.fixture(scope="session")
def parsed():
    return Document


@dataclass
class Browser:
    """The DevTools protocol over a pipe, so that no port is opened."""

    folder: object
    commands: int
    answers: int
    session: str | None = None
    events: list = field(default_factory=list)
    sent: int = 0
    unread: bytes = b""

    def call(self, method, **params):
        self.sent += 1
        message = {"id": self.sent, "method": method, "params": params}
        message |= {"sessionId": self.session} if self.session else {}
        os.write(self.commands, json.dumps(message).encode() + b"\0")
        while (answer := self.next_message()).get("id") != self.sent:
            pass
        assert "error" not in answer, answer
        return answer["result"]

    def next_message(self):
        while b"\0" not in self.unread:
            assert select.select([self.answers], [], [], PATIENCE)[0], "Chromium does not answer"
            more = os.read(self.answers, 1 << 20)
            assert more, "Chromium has exited"
            self.unread += more
        text, _, self.unread = self.unread.partition(b"\0")
        message = json.loads(text)
        if "method" in message:
            self.events.append(message)
        return message

    def open(self, html):
        """Returns the file's address."""
        file = self.folder / f"{self.sent}.html"
        file.write_text(html, encoding="utf-8")
        self.call("Emulation.setEmulatedMedia", media="screen")
        self.events.clear()
        self.call("Page.navigate", url=file.as_uri())
        while not self.seen("Page.loadEventFired"):
            self.next_message()
        return file.as_uri()

    def seen(self, method):
        return [event["params"] for event in self.events if event["method"] == method]

    def value(self, script):
        result = self.call("Runtime.evaluate", expression=script, returnByValue=True)
        assert "exceptionDetails" not in result, result
        return result["result"].get("value")


@pytest.fixture(scope="session")
def browser(tmp_path_factory):
    program = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if program is None or os.name != "posix":
        pytest.skip("there is no Chromium to drive")
    folder = tmp_path_factory.mktemp("browser")
    flags = [*FLAGS, f"--user-data-dir={folder / 'profile'}", *["--no-sandbox"] * (os.geteuid() == 0)]
    # Chromium reads commands on descriptor 3 and answers on 4.
    command = ["sh", "-c", 'exec "$@" 3<&0 4>&1 </dev/null >/dev/null 2>&1', "sh", program, *flags]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        try:
            browser = Browser(folder, process.stdin.fileno(), process.stdout.fileno())
            target = browser.call("Target.createTarget", url="about:blank")["targetId"]
            browser.session = browser.call("Target.attachToTarget", targetId=target, flatten=True)[
                "sessionId"
            ]
            for domain in ("Page", "Network", "Log", "Runtime"):
                browser.call(f"{domain}.enable")
            yield browser
        finally:
            process.terminate()
