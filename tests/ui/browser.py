"""How Chromium is started."""

import os
import shutil

# Chromium renders its address bar as a web page in every profile, even when headless, at over a
# second each. This switch replaces Playwright's own, so what matters of that one is repeated.
_FEATURES_OFF = (
    "WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,"
    "AimEnabled,AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,HttpsUpgrades,"
    "LensOverlay,MediaRouter,NetworkTimeServiceQuerying,OptimizationHints,PaintHolding,"
    "PreconnectToSearch,ThirdPartyStoragePartitioning"
)
# Optimising all of Python costs more than a page that lives for seconds gets back.
_OPTIMISE_LATE = "--js-flags=--wasm-tiering-budget=1000000000"


def launch_options(*, timed=False):
    """Playwright's options. With `timed`, WebAssembly is compiled as it is for a user."""
    program = os.environ.get("ONESHOT_BROWSER") or shutil.which("chromium")
    switches = [f"--disable-features={_FEATURES_OFF}", *([] if timed else [_OPTIMISE_LATE])]
    return {"args": switches} | ({"executable_path": program} if program else {})
