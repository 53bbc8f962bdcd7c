import doctest
import importlib
import json
import os
import pkgutil
import subprocess
import sys
import zipfile
from pathlib import Path

import tts_prosody

ROOT = Path(__file__).parents[1]


def test_every_public_name_loads_and_is_documented():
    assert all(getattr(tts_prosody, name).__doc__ for name in tts_prosody.__all__)


def test_the_examples_in_docstrings_are_true():
    names = [module.name for module in pkgutil.walk_packages(tts_prosody.__path__, "tts_prosody.")]
    results = [doctest.testmod(importlib.import_module(name)) for name in names if not name.endswith("__main__")]
    assert sum(result.attempted for result in results) >= 4 and not any(result.failed for result in results)


def test_a_wheel_built_from_the_source_archive_speaks_outside_the_checkout(tmp_path):
    subprocess.run(
        [sys.executable, "-m", "build", "--no-isolation", "-o", tmp_path, ROOT], check=True, capture_output=True
    )
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(tmp_path / "site")
    program = "import tts_prosody.cli as c; assert '/site/' in c.__file__; c.main(['say', '25', '--voice=pt-db'])"
    environment = os.environ | {"PYTHONPATH": str(tmp_path / "site")}
    output = subprocess.check_output([sys.executable, "-c", program], cwd=tmp_path, env=environment)
    assert json.loads(output)["words"][0]["spoken"] == "vinte e cinco"
