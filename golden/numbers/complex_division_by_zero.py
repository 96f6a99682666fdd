# Dividing a Complex by zero gives NaN parts and does not throw.

import math

from unsharp_support import complex_div, format_double

volts = complex(230.0, 10.0)
impedances = [complex(2.0, 0.0), complex(0.0, 0.0)]
for impedance in impedances:
    amps = complex_div(volts, impedance)
    print("short circuit" if math.isnan(amps.real) else f"{format_double(amps.real)} A")
