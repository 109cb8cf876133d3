import pytest

from mstviz.solver.runtime import jit


@pytest.fixture(params=["interpreted", "compiled"])
def kernel_mode(request):
    """Runs a test twice: with kernels in the interpreter, and compiled."""
    with jit.mode(compiled=request.param == "compiled"):
        yield request.param
