### The commands that work on every tab, the hint line, the command palette and the help.

## The hint line. Each hint follows its key, and should be one or two short words.

command-hint-stop-search = stop search
command-hint-reload = read again
command-hint-quit = quit

## Commands. A name has at most 55 columns. The palette also finds a command by its `.words`, and
## puts it first when one of them is typed in full.

command-switch-language = Switch the screen's language (English, Slovenčina)
    .words = language english slovak translate
