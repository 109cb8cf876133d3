import os
import subprocess
import sys

import numpy as np
import pytest

from mstviz.solver.runtime import jit
from mstviz.solver.runtime.intrinsics import highest_bit


def run(code, folder=None, **environment):
    done = subprocess.run(
        [sys.executable, "-B", "-c", code], cwd=folder, env=os.environ | environment, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr
    return done.stdout.strip()


def write_kernels(folder, step):
    header = "from mstviz.solver.runtime.jit import kernel\n"
    (folder / "callee.py").write_text(f"{header}@kernel\ndef bump(x):\n    return x + {step}\n")
    if not (folder / "caller.py").exists():
        body = "from callee import bump\n@kernel\ndef twice(x):\n    return bump(bump(x))\n"
        (folder / "caller.py").write_text(header + body)


CALL = "from caller import twice; print(twice(0), len(twice.native.stats.cache_hits))"


def test_a_graph_of_lesson_size_is_solved_without_importing_a_heavy_library():
    code = """
import sys, mstviz
from mstviz.generators import generate
from mstviz.solver.methods import REPLACEMENT_METHODS
from mstviz.solver.methods import TREE_METHODS
graph = generate("random", 200, edge_factor=5)
sizes = {len(mstviz.solve(graph, replacement=method).tree) for method in REPLACEMENT_METHODS}
sizes |= {len(mstviz.minimum_spanning_forest(graph, method)) for method in TREE_METHODS}
print(sizes, {"numba", "scipy", "pandas", "pyarrow", "networkx", "streamlit"} & set(sys.modules))
"""
    assert run(code) == "{199} set()"


def test_machine_code_is_cached_until_a_callee_in_another_file_changes(tmp_path):
    write_kernels(tmp_path, step=1)
    assert run(CALL, tmp_path) == "2 0"
    assert run(CALL, tmp_path) == "2 1"
    write_kernels(tmp_path, step=5)
    assert run(CALL, tmp_path) == "10 0"


def test_the_default_methods_load_from_the_cache_without_setting_up_the_compiler():
    code = """
import sys, numpy as np, mstviz
ring = np.arange(50_000)
solution = mstviz.solve(mstviz.Graph.from_arrays(ring, np.roll(ring, 1), ring[::-1]))
print(solution.total_weight, set(solution.replacement.tolist()), "scipy.linalg" in sys.modules)
"""
    run(code)
    assert run(code) == f"{sum(range(49_999))} {{0}} False"


def test_a_cached_kernel_can_be_compiled_into_a_new_one(tmp_path):
    write_kernels(tmp_path, step=1)
    assert run("from callee import bump; print(bump(0))", tmp_path) == "1"
    assert (
        run(f"from callee import bump; bump(0); {CALL}; print(len(bump.native.stats.cache_hits))", tmp_path) == "2 0\n1"
    )


def test_kernels_compile_where_no_cache_folder_can_be_made(tmp_path):
    write_kernels(tmp_path, step=1)
    blocked = tmp_path / "__pycache__"
    blocked.write_text("a file where the folder would be")
    assert run(CALL, tmp_path, XDG_CACHE_HOME=str(blocked), HOME=str(blocked), NUMBA_CACHE_DIR="") == "2 0"


def test_the_size_chooses_the_mode_unless_a_caller_already_has():
    with jit.sized_for(1200):
        assert not jit.is_compiled()
    with jit.sized_for(10**6):
        assert jit.is_compiled()
    with jit.mode(compiled=True), jit.sized_for(1200):
        assert jit.is_compiled()


@jit.kernel
def highest_bit_of_first(words):
    return highest_bit(words[0])


@pytest.mark.parametrize("dtype", [np.uint64, np.int64])
def test_highest_bit_is_the_same_in_both_modes(kernel_mode, dtype):
    for word, position in [(0, -1), (1, 0), (6, 2), (2**40 + 5, 40), (2**63, 63), (2**64 - 1, 63)]:
        assert highest_bit_of_first(np.array([word], np.uint64).view(dtype)) == position
