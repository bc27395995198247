"""Compiles the program named by the first argument to program.pyc, so that no run pays for parsing."""

import ast
import importlib.util
import marshal
import sys
import traceback

# Runs leave out the site module, which is slow to start and is where exit() and quit() come from.
PRELUDE = """
__import__("sys").setrecursionlimit(1_000_000)
__import__("builtins").exit = __import__("builtins").quit = __import__("sys").exit
"""


def must_come_first(statement: ast.stmt) -> bool:
    if isinstance(statement, ast.Expr):
        return isinstance(statement.value, ast.Constant)
    return isinstance(statement, ast.ImportFrom) and statement.module == "__future__"


def precompile(path: str) -> bytes:
    with open(path, encoding="utf-8") as source:
        tree = ast.parse(source.read(), path)
    start = next((at for at, statement in enumerate(tree.body) if not must_come_first(statement)), len(tree.body))
    tree.body[start:start] = ast.parse(PRELUDE).body
    return importlib.util.MAGIC_NUMBER + bytes(12) + marshal.dumps(compile(tree, path, "exec"))


def main() -> None:
    try:
        compiled = precompile(sys.argv[1])
    except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
        sys.exit("".join(traceback.format_exception_only(type(error), error)))
    with open("program.pyc", "wb") as output:
        output.write(compiled)


main()
