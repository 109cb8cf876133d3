"""A lesson as one HTML file that plays from disk and asks the network for nothing."""

import html
import json
from collections.abc import Mapping

from mstviz.player.assets import STATIC, script, styles
from mstviz.player.panels import Json

_POLICY = "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data: blob:"


def page(lesson: Json, predict: bool = False, pages: Mapping[str, str] | None = None) -> str:
    """With `predict` it opens with its questions on. `pages` has the addresses of the lessons that it may link to."""
    content = lesson | {"predict": predict, "pages": dict(pages or {})}
    # With every "<" escaped, no vertex name can end the script element that holds the data.
    data = json.dumps(content, ensure_ascii=False, separators=(",", ":")).replace("<", "\\u003c")
    title = html.escape(f"{lesson['about']['title']}: {lesson['about']['graph']}")
    return f"""<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="{_POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title}</title>
<link rel="icon" href="data:,">
<style>
body {{ margin: 0; }}
{styles()}</style>
</head>
<body>
<main id="player"><noscript>This lesson needs JavaScript.</noscript></main>
<script type="application/json" id="lesson">{data}</script>
<script type="module">
{script(STATIC / "standalone.js")}</script>
</body>
</html>
"""
