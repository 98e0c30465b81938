"""./run bench [PART]..."""

import os
import platform
import sys

from bench import alarm, combining, decoding, distance, frames, rendering, weights

PARTS = {
    "weights": weights.run,
    "distance": distance.run,
    "decoding": decoding.run,
    "combining": combining.run,
    "frames": frames.run,
    "alarm": alarm.run,
    "site": rendering.run,
}

if __name__ == "__main__":
    if unknown := [name for name in sys.argv[1:] if name not in PARTS]:
        sys.exit(f"There is no benchmark {unknown[0]}. The parts are: {', '.join(PARTS)}")
    print(f"{os.cpu_count()} cores, {platform.machine()}", flush=True)
    for name in sys.argv[1:] or PARTS:
        print(f"\n{name}", flush=True)
        PARTS[name]()
