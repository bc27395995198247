"""
Compiles a program, so that no run pays for parsing. The arguments are the folder that holds numpy (empty if it is not
imported, "site" if Python must find it) and the source. program.pyc is for plain runs.
counted.pyc first tells the counter which place each unit of bytecode belongs to, and the file "places" lists those.
"""

import ast
import dis
import importlib.util
import marshal
import sys
import traceback
from types import CodeType

# Runs leave out the site module, which is slow to start and is where exit() and quit() come from.
PRELUDE = """
__import__("sys").setrecursionlimit(1_000_000)
__import__("builtins").exit = __import__("builtins").quit = __import__("sys").exit
"""

# From 3.12 on, calls through C stop at a fixed depth. Without its C wrapper, functools.cache uses one in Python.
UNCAPPED_CACHE = """
vars(__import__("_functools")).pop("_lru_cache_wrapper", None)
"""

# numpy is imported before all else, so that this is start-up wherever the program asks for it.
NUMPY_FROM_FOLDER = """
__import__("sys").path.append(%r)
__import__("numpy")
__import__("sys").path.pop()
"""

NUMPY_FROM_SITE = """
__import__("site").main()
"""

# The collector's passes land on whichever line happens to allocate, so they are left out, as in Java.
LAUNCHER = """
def launch():
    import gc, marshal, posix, sys
    del globals()["launch"]
    gc.disable()
    setup, codes, places = marshal.loads(%r)
    exec(setup, {})
    pairs = []
    for code, own in zip(codes, places):
        start = id(code) + type(code).__basicsize__ if sys.version_info >= (3, 11) else id(code.co_code) + 32
        pairs += [(start + 2 * unit | place << 64).to_bytes(16, "little") for unit, place in enumerate(own)]
    try:
        posix.write(1023, b"".join(pairs))
    except OSError:
        pass
    exec(codes[0], globals())
launch()
"""


def must_come_first(statement: ast.stmt) -> bool:
    if isinstance(statement, ast.Expr):
        return isinstance(statement.value, ast.Constant)
    return isinstance(statement, ast.ImportFrom) and statement.module == "__future__"


def setup_for(numpy: str) -> str:
    libraries = NUMPY_FROM_SITE if numpy == "site" else NUMPY_FROM_FOLDER % numpy if numpy else ""
    return (UNCAPPED_CACHE if sys.version_info >= (3, 12) else "") + libraries


def parse(path: str, setup: str) -> ast.Module:
    with open(path, encoding="utf-8") as source:
        tree = ast.parse(source.read(), path)
    start = next((at for at, statement in enumerate(tree.body) if not must_come_first(statement)), len(tree.body))
    tree.body[start:start] = ast.parse(PRELUDE + setup).body
    return tree


def with_nested(code: CodeType) -> list[CodeType]:
    return [code] + [each for inner in code.co_consts if isinstance(inner, CodeType) for each in with_nested(inner)]


def library_calls(tree: ast.Module) -> dict[tuple[object, object], str]:
    """The name of each call to something that the program does not define, by the line and column of its end."""
    own = {node.name for node in ast.walk(tree) if isinstance(node, (ast.FunctionDef, ast.ClassDef))}
    calls: dict[tuple[object, object], str] = {}
    for node in ast.walk(tree):
        if isinstance(node, ast.Call):
            name = str(getattr(node.func, "attr", getattr(node.func, "id", "")))
            calls[node.end_lineno, node.end_col_offset] = "" if name in own else name
    return calls


def places_of(code: CodeType, calls: dict[tuple[object, object], str], numbers: dict[str, int]) -> list[int]:
    """The place of each unit of bytecode, numbering any that are new. Python tells columns from 3.11 on."""
    lines = dict(dis.findlinestarts(code))
    ends = [(each[1], each[3]) for each in code.co_positions()] if hasattr(code, "co_positions") else []
    line, call, own = code.co_firstlineno, "", []
    for unit, operation in enumerate(code.co_code[::2]):
        line, name = lines.get(2 * unit) or line, dis.opname[operation]
        if "CALL" in name and ends:
            call = calls.get(ends[unit], "")
        elif name != "CACHE":
            call = "in" if name == "CONTAINS_OP" else ""
        own.append(numbers.setdefault(f"{line} {call}", len(numbers)))
    return own


def products(setup: str, path: str) -> dict[str, bytes]:
    tree = parse(path, setup)
    codes = with_nested(compile(tree, path, "exec"))
    calls, numbers = library_calls(tree), {"0 ": 0}
    places = [places_of(code, calls, numbers) for code in codes]
    launcher = compile(LAUNCHER % marshal.dumps((setup, codes, places)), "launcher", "exec")
    header = importlib.util.MAGIC_NUMBER + bytes(12)
    return {
        "places": "\n".join(numbers).encode(),
        "counted.pyc": header + marshal.dumps(launcher),
        "program.pyc": header + marshal.dumps(codes[0]),
    }


def main() -> None:
    try:
        files = products(setup_for(sys.argv[1]), sys.argv[2])
    except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
        sys.exit("".join(traceback.format_exception_only(type(error), error)))
    for name, content in files.items():
        with open(name, "wb") as output:
            output.write(content)


main()
