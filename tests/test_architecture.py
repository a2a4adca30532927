"""Data flows one way. docs/architecture.md draws it."""

import ast
import subprocess
import sys

# Each may import only what comes on an earlier line, and nothing on its own.
LAYERS = [
    {"version", "language", "formats"},
    {"problems"},
    {"quantities", "extras"},
    {"documents"},
    {"installation", "rules"},
    {"geometry", "engineering"},
    {"audit"},
    {"report"},
    {"remedies"},
    {"api"},
    {"importing", "authoring", "packtools", "paperwork", "portfolio", "sizing"},
    {"web"},
    {"cli"},
    {"__init__", "__main__"},
]
LEVELS = {name: level for level, names in enumerate(LAYERS) for name in names}
# A report shows what the audit settled; it neither reads rules nor measures.
KEPT_APART = {("report", "rules"), ("report", "geometry")}


def imports(project):
    for path in sorted((project / "compliance").rglob("*.py")):
        importer = path.relative_to(project).parts[1].removesuffix(".py")
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.ImportFrom | ast.Import):
                prefix = f"{node.module}." if isinstance(node, ast.ImportFrom) else ""
                for package, imported, *_ in (f"{prefix}{alias.name}.".split(".") for alias in node.names):
                    if package == "compliance" and imported != importer:
                        yield path.relative_to(project), importer, imported


def test_imports_go_one_way(project):
    wrong = {
        f"{path} imports {imported}"
        for path, importer, imported in imports(project)
        if LEVELS.get(imported, len(LAYERS)) >= LEVELS[importer] or (importer, imported) in KEPT_APART
    }
    assert wrong == set()


def loaded_by(project, *arguments):
    script = "import atexit, sys; atexit.register(lambda: print(*sys.modules, file=sys.stderr))\n"
    script += "from compliance.cli import main; main()"
    done = subprocess.run(
        [sys.executable, "-c", script, *arguments], cwd=project, capture_output=True, text=True, check=False
    )
    return set(done.stderr.split())


def test_help_loads_no_engine(project):
    assert loaded_by(project, "--help") & {"click", "pydantic", "shapely", "yaml", "jinja2"} == {"click"}


def test_an_audit_loads_no_extra(project):
    loaded = loaded_by(project, "audit", "fixtures/une-60250/deficient.yaml", "--format", "json")
    assert loaded & {"shapely", "rich", "jinja2", "typst", "ezdxf", "pyproj", "openpyxl", "flask", "PIL"} == {"shapely"}
