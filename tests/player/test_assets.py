from pathlib import Path

import pytest

import mstviz
from mstviz.player.assets import script

MODULES = sorted(Path(mstviz.__file__).parent.rglob("*.js"))
IMPORT = 'import { one } from "./other.js";\n'


@pytest.mark.parametrize("module", MODULES, ids=lambda path: path.name)
def test_every_module_joins_with_all_that_it_imports(module):
    assert "\nimport " not in script(module)


@pytest.mark.parametrize(
    "source",
    [
        IMPORT + "function one() {}\n",
        IMPORT + "export const hidden = 2;\n",
        IMPORT + "const { a: hidden } = window;\n",
        'import one from "./other.js";\n',
        'import * as all from "./other.js";\n',
        'import { one as two } from "./other.js";\n',
        "import { one } from './other.js';\n",
        'import "./other.js";\n',
        'const later = await import("./other.js");\n',
        'export { one } from "./other.js";\n',
        'import { self } from "./entry.js";\n',
    ],
)
def test_a_clash_or_an_unknown_import_names_the_file(tmp_path, source):
    (tmp_path / "other.js").write_text("export const one = 1;\nlet hidden;\n")
    (tmp_path / "entry.js").write_text(source)
    with pytest.raises(ValueError, match=r"entry\.js"):
        script(tmp_path / "entry.js")
