"""The checkout as a git repository of its own, for the tests that install it."""

import shutil
import subprocess

from support.runs import ROOT


def call(*arguments, **options):
    done = subprocess.run(arguments, capture_output=True, text=True, check=False, **options)
    assert done.returncode == 0, done.stdout[-5000:] + done.stderr
    return done.stdout


def copy_checkout(repository):
    listed = call("git", "ls-files", "-co", "--exclude-standard", cwd=ROOT).splitlines()
    for name in filter(lambda name: (ROOT / name).is_file(), listed):
        (repository / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(ROOT / name, repository / name)
    git = ("git", "-c", "user.name=test", "-c", "user.email=test@example.invalid")
    for step in (("init", "--initial-branch", "main"), ("add", "."), ("commit", "-m", "Test")):
        call(*git, *step, cwd=repository)
    return repository
