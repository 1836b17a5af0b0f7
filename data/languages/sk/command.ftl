### The commands that work on every tab, the hint line, the command palette and the help.

## The hint line

command-hint-stop-search = zastaviť
command-hint-reload = načítať znova
command-hint-quit = koniec

## Commands

command-switch-language = Prepnúť jazyk obrazovky (English, Slovenčina)
    .words = jazyk reč slovenčina slovensky angličtina anglicky preklad
