import json
import os
import subprocess
import sys
import zipfile

from tests.server import ROOT, fetch, serve


def test_the_wheel_serves_outside_the_checkout(tmp_path):
    build = [sys.executable, "-m", "build", "--wheel", "--no-isolation", "--outdir", tmp_path, ROOT]
    subprocess.run(build, check=True, capture_output=True)
    site = tmp_path / "site"
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(site)
    assert "slideway = configurator.cli:main" in next(site.glob("*.dist-info/entry_points.txt")).read_text()
    command = (sys.executable, "-c", "from configurator.cli import main; main()")
    environment = os.environ | {"PYTHONPATH": str(site)}
    version = subprocess.check_output([*command, "--version"], env=environment, cwd=tmp_path, text=True)
    assert (site / f"slideway-{version.strip()}.dist-info").is_dir()
    with serve(tmp_path, command, PYTHONPATH=str(site)) as server:
        assert b"What moves?" in fetch(server.url).read()
        assert fetch(f"{server.url}/static/js/live.js").status == 200
        assert json.load(fetch(f"{server.url}/api/v1/part?code=DSS43-0690"))["stroke_mm"] == 726
        report = "/size/telescopic/report/?code=DSS43-0690&stroke_mm=700&payload_kg=100"
        assert fetch(server.url + report).read().startswith(b"%PDF")
