"""Rules of the layout that import-linter cannot see."""

import ast
from collections import Counter
from pathlib import Path

import mt

PACKAGE = Path(mt.__file__).parent
MODULES = [path for path in PACKAGE.rglob("*.py*") if path.suffix in (".py", ".pyx")]


def test_only_the_registry_imports_by_name():
    users = {path for path in MODULES if "import_module" in path.read_text("utf-8")}
    assert users == {PACKAGE / "registry.py"}


def test_no_folder_is_crowded():
    sizes = Counter(path.parent for path in MODULES if path.name != "__init__.py")
    assert {folder.name: size for folder, size in sizes.items() if size > 16} == {}


def test_every_module_and_public_function_or_class_says_what_it_is_for():
    undocumented = []
    for path in (path for path in MODULES if path.suffix == ".py"):
        module = ast.parse(path.read_text("utf-8"))
        definitions = [n for n in module.body if isinstance(n, ast.FunctionDef | ast.ClassDef)]
        for node in (module, *(node for node in definitions if not node.name.startswith("_"))):
            if not ast.get_docstring(node):
                undocumented.append(f"{path.relative_to(PACKAGE)} {getattr(node, 'name', '')}")
    assert undocumented == []
