### The commands that work on every tab, the hint line, the command palette and the help.

## The hint line. Each hint follows its key, and should be one or two short words.

command-hint-stop-search = stop search
command-hint-reload = read again
command-hint-quit = quit

## Commands. A name has at most 55 columns. The palette also finds a command by its `.words`, and
## puts it first when one of them is typed in full.

command-switch-language = Switch the screen's language (English, Slovenčina)
    .words = language english slovak translate
command-undo = Undo the last change
    .hint = undo
    .words = undo back revert
command-redo = Redo the change that was undone
    .words = redo again
command-accept = Accept (save) the draft
    .hint = accept
    .words = accept save approve confirm
command-discard = Discard the draft
    .words = discard reset
command-search = Search, ignoring case and accents
    .hint = search
    .words = search find
command-export = Export the documents or the letters
    .hint = export
    .words = export
command-next-term = Start the next term from the accepted plan
    .words = term semester year
command-store-scenario = Store the draft as a named scenario
    .hint = scenario
    .words = scenario version alternative
command-clear = Clear the search and the filter
command-details = Show the details in full
command-next-conflict = Go to the next conflict
    .words = conflict clash problem
command-replan = Re-plan now
    .words = re-plan replan solve calculate
command-stop-search = Stop planning, and keep the best plan so far
    .words = stop interrupt
command-take-better-plan = Take the better plan that has been found since
command-automatic = Switch automatic re-planning off or on
command-keep = Switch "move nobody" on or off
    .words = freeze
command-substitution = Switch substitute subjects off or on
    .words = substitution
command-reload = Read the lists again from their files
    .words = reload refresh import update
command-palette = Find a command by name
    .hint = commands
command-help = Help
    .hint = help
    .words = help keys manual
command-quit = Quit
    .hint = quit
    .words = quit exit
command-repaint = Draw the screen again
command-next-tab = Next tab
command-previous-tab = Previous tab
command-up = Up
command-down = Down
command-left = Left
command-right = Right
command-page-up = A page up
command-page-down = A page down
command-first-row = First row
command-last-row = Last row
command-draw-lots = Draw lots for who is left out, or draw again
    .words = draw lottery random
command-go-to-tab = Go to { $tab }

## Names of keys. Those that are printed on the keyboard, such as Enter, are not translated.

command-key-space = Space
command-key-up = Up
command-key-down = Down
command-key-left = Left
command-key-right = Right

## The help

command-help-title = Help
command-help-marks = Marks
command-help-tab-keys = Keys on { $tab }
command-help-global-keys = Keys on every tab
command-help-navigation = Moving around
command-help-note = Your edits go into a draft, which is stored at once. The files with your own
    lists are never changed.

## The palette

command-palette-title = Commands
command-key-on-tab = { $key } on { $tab }

## The hint line in dialogs

command-hint-confirm = confirm
command-hint-cancel = cancel
command-hint-keep-rows = keep these rows
command-hint-clear = clear
command-hint-next-field = next field
command-hint-save = save
command-hint-choose = choose
command-hint-scroll = scroll
command-hint-close = close
# The first stands where a key would, and the second says what typing does.
command-key-typing = Type
command-hint-narrow = to narrow

## Shortcuts that only the palette has

command-export-documents = Export the report, workbook and pay statement to print
    .words = print pay payment statement report workbook documents excel csv
command-export-letters = Export the letters to send
    .words = mail e-mail email post letter letters send print
command-change-setting = Setting: { $setting }
