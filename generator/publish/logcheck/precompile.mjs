// Compiles, with the browser's own Python, the modules that every check imports. That halves the time to start.
// node precompile.mjs FOLDER, where the folder holds the runtime; its archives are rewritten.
import { pathToFileURL } from "node:url";

const folder = `${process.argv[2]}/`;
const { loadPyodide } = await import(pathToFileURL(`${folder}pyodide.mjs`));
const python = await loadPyodide({ indexURL: folder });
python.mountNodeFS("/runtime", folder);
python.runPython(`
import importlib.util, io, marshal, re, sys, zipfile

zipfile.ZipFile("/runtime/libraries.zip").extractall("/engine")
sys.path.insert(0, "/engine")
import csv, difflib, gettext, hashlib, html.parser, json, statistics, tomllib, zoneinfo
from pydantic import BaseModel, Field

class Used(BaseModel):
    figure: int = Field(0, ge=0)

used = {re.sub(r"^/(engine|lib/python\\d+\\.zip)/", "", getattr(each, "__file__", None) or "") for each in sys.modules.values()}
unneeded = re.compile(r"(unittest|_pyrepl|multiprocessing|xmlrpc|wsgiref|dbm|venv|pydoc|doctest|pdb|_pydecimal|_pydatetime)\\b")
for name in ("python_stdlib.zip", "libraries.zip"):
    source = zipfile.ZipFile(io.BytesIO(open(f"/runtime/{name}", "rb").read()))
    with zipfile.ZipFile(f"/runtime/{name}", "w") as target:
        for path in sorted(path for path in source.namelist() if not unneeded.match(path)):
            data = source.read(path)
            if path in used and path.endswith(".py"):
                code = compile(data, path, "exec", dont_inherit=True, optimize=0 if "pyodide" in path else 2)
                path, data = f"{path}c", importlib.util.MAGIC_NUMBER + b"\\1" + bytes(11) + marshal.dumps(code)
            target.writestr(zipfile.ZipInfo(path), data, zipfile.ZIP_DEFLATED, 9)
`);
