from unsharp_support import ORDINAL_CULTURE, set_default_culture

from .p import main

if __name__ == "__main__":
    set_default_culture(ORDINAL_CULTURE)
    main()
