"""
Compiles a program, so that no run pays for parsing. The arguments are the folder that holds numpy (empty if it is not
imported, "site" if Python must find it) and the sources, the main one first. program.pyc is for plain runs.
counted.pyc first tells the counter which place each unit of bytecode belongs to, and the file "places" lists those.
"""

import ast
import dis
import importlib.util
import marshal
import os
import sys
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
    setup, modules, codes, places = marshal.loads(%r)
    exec(setup, {"modules": modules})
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

# A program's own modules are imported from the code compiled here, which is what the counter has been told of.
IMPORTER = """
import sys
class Importer:
    def find_spec(self, name, path=None, target=None):
        return type(sys.__spec__)(name, self, is_package=modules[name][1]) if name in modules else None
    def create_module(self, spec):
        return None
    def exec_module(self, module):
        exec(modules[module.__name__][0], vars(module))
sys.meta_path.insert(0, Importer())
"""

PLAIN_LAUNCHER = """
def launch():
    del globals()["launch"]
    setup, modules, main = __import__("marshal").loads(%r)
    exec(setup, {"modules": modules})
    exec(main, globals())
launch()
"""


def must_come_first(statement: ast.stmt) -> bool:
    if isinstance(statement, ast.Expr):
        return isinstance(statement.value, ast.Constant)
    return isinstance(statement, ast.ImportFrom) and statement.module == "__future__"


def setup_for(numpy: str) -> str:
    libraries = NUMPY_FROM_SITE if numpy == "site" else NUMPY_FROM_FOLDER % numpy if numpy else ""
    return (UNCAPPED_CACHE if sys.version_info >= (3, 12) else "") + libraries


def parse(path: str) -> ast.Module:
    with open(path, encoding="utf-8") as source:
        return ast.parse(source.read(), path)


def with_prelude(tree: ast.Module, setup: str) -> ast.Module:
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


def by_name(paths: list[str], codes: list[CodeType]) -> dict[str, tuple[CodeType, bool]]:
    """Each module, and whether it is a package, as seen from the project's folder and from the main file's."""
    modules: dict[str, tuple[CodeType, bool]] = {}
    for root in (os.path.commonpath(paths), os.path.dirname(paths[0])):
        for path, code in zip(paths[1:], codes[1:]):
            parts = os.path.splitext(os.path.relpath(path, root))[0].split(os.sep)
            if parts[0] != os.pardir:
                for depth in range(1, len(parts)):
                    modules.setdefault(".".join(parts[:depth]), (compile("", path, "exec"), True))
                package = parts[-1] == "__init__"
                modules[".".join(parts[:-1] if package else parts)] = (code, package)
    return modules


def products(setup: str, paths: list[str]) -> dict[str, bytes]:
    trees = [with_prelude(parse(paths[0]), setup), *map(parse, paths[1:])]
    files = [compile(tree, path, "exec") for tree, path in zip(trees, paths)]
    modules = by_name(paths, files)
    setup += IMPORTER if modules else ""
    codes = [code for file in files for code in with_nested(file)]
    calls, numbers = library_calls(ast.Module([each for tree in trees for each in tree.body], [])), {"0 ": 0}
    places = [places_of(code, calls, numbers) for code in codes]
    counted = compile(LAUNCHER % marshal.dumps((setup, modules, codes, places)), "launcher", "exec")
    plain = files[0]
    if modules:
        plain = compile(PLAIN_LAUNCHER % marshal.dumps((setup, modules, plain)), "launcher", "exec")
    header = importlib.util.MAGIC_NUMBER + bytes(12)
    return {
        "places": "\n".join(numbers).encode(),
        "counted.pyc": header + marshal.dumps(counted),
        "program.pyc": header + marshal.dumps(plain),
    }


def main() -> None:
    try:
        files = products(setup_for(sys.argv[1]), sys.argv[2:])
    except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
        import traceback  # Only here, as it takes a fifth of the time of a run that succeeds.

        sys.exit("".join(traceback.format_exception_only(type(error), error)))
    for name, content in files.items():
        with open(name, "wb") as output:
            output.write(content)


main()
