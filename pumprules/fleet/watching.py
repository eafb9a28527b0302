"""Waits for a save. It polls, which works alike on every system and on network drives."""

import os
import time
from collections.abc import Callable, Collection, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from pumprules import api
from pumprules.engine.rulesets.reading import INDEX
from pumprules.readers.folders import contents, is_group
from pumprules.readers.stamps import Stamp, recording, stamp_of

INTERVAL = 0.15


class Watch:
    """The files that the last check read or looked for, and any that join them in a folder.

    `outputs` are the paths or descriptors that the check writes, which must not set it off again.
    """

    def __init__(self, paths: Iterable[str], outputs: Collection[str | int] = ()) -> None:
        self._paths, self._outputs = list(paths), outputs
        self._known: dict[str, Stamp] = {}

    @contextmanager
    def checking(self) -> Iterator[None]:
        """Run a check within this. It may fail."""
        api.forget_rulesets()
        before = {file: stamp_of(file) for file in self._stations()}
        with recording() as read:
            try:
                yield
            finally:
                self._known = read | before
                self._known |= {f: stamp_of(f) for f in self._topics() if f not in self._known}

    def changed(self) -> dict[str, Stamp]:
        """Each file that has been saved, added or removed since the check read it."""
        written = {stamp_of(output) for output in self._outputs} - {None}
        files = dict.fromkeys([*self._known, *self._stations(), *self._topics()])
        now = ((file, stamp_of(file)) for file in files)
        return {
            f: stamp for f, stamp in now if stamp != self._known.get(f) and stamp not in written
        }

    def wait(self, sleep: Callable[[float], None] = time.sleep) -> list[str]:
        """Returns once the changes have held still, since one save can be several steps."""
        last: dict[str, Stamp] = {}
        while True:
            began = time.monotonic()
            if (changed := self.changed()) and changed == last:
                return list(changed)
            last = changed
            # A large fleet is polled less often, so that watching takes a fifth of a core at most.
            sleep(max(INTERVAL, 4 * (time.monotonic() - began)))

    def _stations(self) -> Iterator[str]:
        suffixes = api.plugins().readers
        for path in self._paths:
            for file, reason in contents(path) if is_group(path) else [(path, "")]:
                name = os.path.basename(file)
                wanted = os.path.splitext(name)[1].lower() in suffixes or file == path
                if wanted and not reason and not name.startswith((".", "~$")):
                    yield file

    def _topics(self) -> list[str]:
        """A ruleset that is a folder takes in any new YAML file there."""
        folders = (Path(file).parent for file in self._known if os.path.basename(file) == INDEX)
        return [str(file) for folder in folders for file in folder.glob("[!.]*.y*ml")]
