# The substitutions for the text around a match work in a replacement known only at run time.

import re

from unsharp_support import replacer

for r in ["$$1", r"\n", "$`", "$'", "$+", "$_", "$10", "${1}0"]:
    print(re.sub("(a)", replacer(r), "xay"))
