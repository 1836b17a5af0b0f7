### What surrounds the tabs: the header, the notices, the status line and the shared dialogs.

## The language

# The first message names the language that it is written in. The second is shown in the language
# that the user asked for, while the screen is still in the other one.
screen-language-switched = The screen is now in English. { $key } changes the language again.
screen-close-dialog-first = For English, close this window with Esc and press { $key } again.

## Notices, which stay on the screen. Each should fit one line of 79 columns.

# The reason follows on the same line.
screen-not-stored = Not stored.
screen-lists-have-faults = The lists now have { $count ->
    [one] { $count } fault
   *[other] { $count } faults
    } (press { $key }). The plan uses the earlier lists.
screen-lists-are-stale = The lists have changed on disk. Press { $key } to read them again.
# What is better about it follows.
screen-better-plan = Press { $key } to take a better plan.
screen-faults-first = Nothing can be planned until the faults are corrected, here or in your files.
screen-reminders = Note: { $reminders }
screen-reminder-warnings = { $count ->
    [one] { $count } warning
   *[other] { $count } warnings
    } about the lists ({ $key })
screen-reminder-automatic = re-planning is off ({ $key })
screen-reminder-keep = "move nobody" is on ({ $key })
screen-reminder-substitution = substitute subjects are off ({ $key })

## The status line

screen-go-to-conflict = { $key } go there
screen-no-conflicts = There are no conflicts.
screen-choose-row-first = Choose the row, then press { $key }.
screen-nowhere-to-paste = Text can be pasted only into a search or a form.

## Starting

screen-no-such-path = { $path }: there is no such file, folder or command. See `praktika --help`.
screen-needs-terminal = The full screen needs a terminal (over SSH, use `ssh -t`). For plain text,
    run `praktika solve COHORT`.

## The header. These short labels share one line.

screen-placed = Placed { $placed }/{ $students }
screen-conflicts = { $count ->
    [one] { $count } conflict
   *[other] { $count } conflicts
    }
screen-planning = planning…
screen-checking = checking…
screen-refining = refining…
# The number of students in the best plan that the running search has found.
screen-found-so-far = found { $placed }
screen-draft = draft
screen-draft-with-edits = draft: { $count ->
    [one] { $count } edit
   *[other] { $count } edits
    }
screen-accepted = accepted
screen-not-yet-accepted = not yet accepted

## Parts of every dialog

screen-search = Search
screen-more-below = more below
screen-position = { $position } of { $count }
