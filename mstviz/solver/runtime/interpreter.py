"""A kernel's own source, prepared for the interpreter.

Three things that cost machine code nothing take most of the interpreter's time: prefetching, asking for the mode at
every call of another kernel, and wrapping each array element in a NumPy scalar. So prefetches are dropped, callees are
bound directly, and an array that is only read and written an element at a time is seen through a `memoryview`.
"""

import ast
import inspect
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

_ALLOCATORS = {"np.empty", "np.zeros", "np.ones", "np.full"}


@dataclass(frozen=True)
class Interpreted:
    function: Callable[..., Any]
    viewed: frozenset[int] = frozenset()
    """The positions of the parameters that may be views."""

    def __call__(self, *args: Any, **kwargs: Any) -> Any:
        return self.function(*(_view(arg) if i in self.viewed else arg for i, arg in enumerate(args)), **kwargs)


def interpreted(function: Callable[..., Any], callees: Mapping[str, Interpreted]) -> Interpreted:
    """`callees` are the kernels that the function names, prepared likewise."""
    try:
        lines, first = inspect.getsourcelines(function.__code__)
        source: Any = ast.increment_lineno(ast.parse("".join(lines)), first - 1).body[0]
    except (OSError, SyntaxError):
        source = None
    if getattr(source, "name", None) != function.__name__:  # The file is gone, or has changed since it was imported.
        return Interpreted(function)
    source.decorator_list = []
    _DropPrefetches().visit(source)
    whole = _used_whole(source, callees)
    for node in ast.walk(source):
        if isinstance(node, ast.Assign):
            _view_new_arrays(node, whole)

    # As parameters of an outer function the callees hide the module's names, and its other globals stay live.
    module: Any = ast.parse(f"def bind(_view, {', '.join(callees)}): return {source.name}")
    module.body[0].body.insert(0, source)
    scope: dict[str, Any] = {}
    exec(compile(ast.fix_missing_locations(module), function.__code__.co_filename, "exec"), function.__globals__, scope)
    bound = scope["bind"](_view, *(callee.function for callee in callees.values()))
    return Interpreted(bound, frozenset(i for i, arg in enumerate(source.args.args) if arg.arg not in whole))


def _view(value: Any) -> Any:
    if isinstance(value, tuple) and hasattr(value, "_make"):
        return value._make(map(_view, value))
    return value.data if isinstance(value, np.ndarray) else value


class _DropPrefetches(ast.NodeTransformer):
    """Also drops a test or a loop that held nothing else."""

    def visit_Expr(self, node: ast.Expr) -> ast.AST | None:
        return None if isinstance(node.value, ast.Call) and ast.unparse(node.value.func) == "prefetch" else node

    def visit_If(self, node: ast.If | ast.For) -> ast.AST | None:
        self.generic_visit(node)
        if not node.body and not node.orelse:
            return None
        node.body = node.body or [ast.Pass()]
        return node

    visit_For = visit_If


def _used_whole(source: ast.FunctionDef, callees: Mapping[str, Interpreted]) -> set[str]:
    """The names that are put to some use which needs a real array."""
    harmless: list[ast.AST] = []
    indexed = {ast.unparse(node.value) for node in ast.walk(source) if isinstance(node, ast.Subscript)}
    arrays = indexed | {arg.arg for arg in source.args.args if arg.annotation and ast.unparse(arg.annotation) != "int"}
    for node in ast.walk(source):
        match node:
            case ast.Subscript(value, index) if _is_one_element(index, arrays):
                harmless.append(value)
            case ast.For(iter=value) | ast.Call(ast.Name("len" | "enumerate" | "range"), [value]):
                harmless.append(value)
            case ast.Call(ast.Name(name), args) if name in callees:
                harmless += [arg for i, arg in enumerate(args) if i in callees[name].viewed]
    # A field of a named tuple counts as the tuple. One that is never indexed is taken for a number.
    fields = [node for node in ast.walk(source) if isinstance(node, ast.Attribute)]
    numbers = [field for field in fields if ast.unparse(field) not in indexed and not hasattr(np.ndarray, field.attr)]
    harmless += [field.value for field in fields if field in harmless or field in numbers]
    names = (node for node in ast.walk(source) if isinstance(node, ast.Name) and isinstance(node.ctx, ast.Load))
    return {name.id for name in names if name not in harmless}


def _is_one_element(index: ast.expr, arrays: set[str]) -> bool:
    """Whether an index is neither a slice nor one of the arrays."""
    parts = index.elts if isinstance(index, ast.Tuple) else [index]
    sliced = any(isinstance(node, ast.Slice) for node in ast.walk(index))
    return not sliced and not any(ast.unparse(part) in arrays for part in parts)


def _view_new_arrays(assignment: ast.Assign, whole: set[str]) -> None:
    def viewed(target: ast.expr, value: ast.expr) -> ast.expr:
        match target, value:
            case ast.Tuple(targets), ast.Tuple(values) if len(targets) == len(values):
                return ast.Tuple(list(map(viewed, targets, values)), ast.Load())
            case ast.Name(name), ast.Call(maker) if name not in whole and ast.unparse(maker) in _ALLOCATORS:
                return ast.Call(ast.Name("_view", ast.Load()), [value], [])
        return value

    if len(assignment.targets) == 1:
        assignment.value = viewed(assignment.targets[0], assignment.value)
