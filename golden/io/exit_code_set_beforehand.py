import sys

from unsharp_support import exit_status, int32

exit_status.code = 3
exit_status.code = int32(exit_status.code + 1)
print(f"leaving with {exit_status.code}")
sys.exit(exit_status.code)
