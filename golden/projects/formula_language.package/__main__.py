from unsharp_support import join_surrogates_on_output, run_with_deep_stack

from .program import main

if __name__ == "__main__":
    join_surrogates_on_output()
    run_with_deep_stack(main)
