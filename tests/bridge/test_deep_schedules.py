"""WebAssembly's stack is small, and overflowing it is fatal. This runs in the real Pyodide."""

import json
import subprocess

from tests.support import ROOT

PYTHON = """
import gc, json, sys
sys.path.insert(0, "/project")
sys.dont_write_bytecode = True
from oneshot_core.bridge import handle

size = 2500
network = {
    "nodes": [{"id": str(n)} for n in range(size)],
    "edges": [{"source": str(n), "target": str(n + 1), "fidelity": 0.999} for n in range(size - 1)],
    "requests": [{"source": "0", "target": str(size - 1)}],
}

def run(job, **args):
    reply = json.loads(handle(json.dumps({"id": 1, "job": job, "args": args, "seconds": 600})))
    gc.collect()
    return reply["value"]

solved = run("solve.result", network=network, strategy="fold", swap_order="linear")

from oneshot_core import Network, evaluate, solve
from oneshot_core.support.json_text import dumps

chain = Network.from_dict(network)
text = dumps(evaluate(chain, solve(chain, strategy="best", swap_order="linear")).to_dict())
gc.collect()
print(json.dumps([solved["operations"], text.count('"swap"')]))
"""

NODE = """
import { loadPyodide } from "pyodide";
const pyodide = await loadPyodide();
pyodide.FS.mkdir("/project");
pyodide.FS.mount(pyodide.FS.filesystems.NODEFS, { root: "." }, "/project");
pyodide.runPython(process.argv[1]);
"""


def test_a_long_chain_is_solved_written_and_freed():
    command = ["node", "--input-type=module", "--eval", NODE, PYTHON]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stderr[-2000:]
    assert json.loads(done.stdout) == [2498, 2498]
