"""The typefaces of every document. They come from dependencies, so a bare machine prints the same."""

from pathlib import Path

import font_source_sans_pro
import fontpkg_noto_sans

REGULAR = Path(font_source_sans_pro.font_files_ttf["SourceSansPro"])
SEMIBOLD = Path(font_source_sans_pro.font_files_ttf["SourceSansProSemibold"])
# Source Sans has ɛ and ɔ, but not the capitals Ɛ, Ɔ, Ɖ, Ƒ and Ʋ.
FALLBACK = Path(fontpkg_noto_sans.ROOT) / "files" / "NotoSans[wdth,wght].ttf"
