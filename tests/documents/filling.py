"""Fills documents in without a model."""

import re

from hypothesis import strategies as st

from mt.documents.detect import open_document
from mt.documents.passage import CODE, Translated

#: Text that would be markup in some format, if it were written as it is.
HOSTILE = st.lists(
    st.sampled_from(
        [
            *"<>&\"'\\`*_#|[]()!{}%@?~$:=+-.",
            " ",
            "a",
            "é",
            "語",
            "1",
            "<b>",
            "&amp;",
            "-->",
            "]]>",
            "\n",
        ]
    ),
    min_size=1,
    max_size=10,
).map(lambda parts: "".join([*parts, "z"]).strip())


def opened(name, content, languages=(None, None)):
    data = content if isinstance(content, bytes) else content.encode()
    return open_document(name, languages, data=data)


def filled(name, content, change=str.upper, languages=(None, None)):
    """The document with each stretch of text between its codes changed."""
    document = opened(name, content, languages)
    stretch = re.compile(f"[^{CODE.pattern[1:-1]}]+")

    def changed(found):
        text = found[0].strip()
        return found[0].replace(text, change(text)) if text else found[0]

    data = document.filled(Translated(stretch.sub(changed, p.text)) for p in document.passages)
    return data if isinstance(content, bytes) else data.decode()


def texts(name, content, languages=(None, None)):
    return [passage.plain for passage in opened(name, content, languages).passages]


def squeezed(text):
    return "".join(text.split())
