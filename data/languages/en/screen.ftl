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
screen-see-lists = Press { $key } to see why.
screen-lists-are-stale = The lists have changed on disk. Press { $key } to read them again.
# What is better about it follows.
screen-better-plan = Press { $key } to take a better plan.
screen-faults-first = Nothing can be planned until the faults are corrected, here or in your files.
screen-reminders = Note: { $reminders }
screen-reminder-warnings = { $count ->
    [one] { $count } warning
   *[other] { $count } warnings
    } about the lists ({ $key })
screen-reminder-unused = { $count ->
    [one] { $count } unused column ({ $key })
   *[other] { $count } unused columns ({ $key })
    }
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

## What has just happened

# A description of the edit follows.
screen-not-replanned = Not re-planned yet: press { $key }.
screen-draw-is-outranked = Students keep their places in the accepted plan, whatever the new draw
    says. To draw for all places again, press { $key } on the Overview.
screen-accept-waits = The plan will be accepted once the search ends. Press { $key } to end it now.
screen-accept-refused = Not accepted: settle the conflicts first. Press { $key } to go to each one.
screen-accepted-not-stored = Accepted in this window only: NOT STORED. Press { $key } to store a
    copy.
screen-accepted-and-stored = Accepted. Later changes are compared with this plan. Press { $key } to
    export it.
screen-lists-changed = The lists have changed. The rest of your work is kept
screen-lists-changed-consequences = What that means for your work
screen-store-unreadable = The stored work cannot be opened
screen-store-unreadable-advice = The file is kept as it is, and nothing that you do now is stored.
    To start again, quit and move the file to another folder.

## The result of an export

screen-export-failed = The export failed
screen-export-folder-in-use = Nothing was exported, because the folder holds an earlier export.
screen-overwrite-question = Replace the earlier export?
screen-overwrite-situation = { $count ->
    [one] { $count } file
   *[other] { $count } files
    } would be replaced or removed in { $folder }.
screen-overwrite-yes = Replace them
screen-wrote-letters = Wrote the letters to { $folder }
screen-wrote-files = Wrote { $count ->
    [one] { $count } file
   *[other] { $count } files
    } to { $folder }

## Answers to a yes/no question. Their first letters must differ, in all languages together.

screen-yes = yes
screen-no = no
screen-cancel = Cancel

## Exporting. An item and its note share a line of 75 columns.

screen-folder = Folder
screen-folder-missing = Type the name of a folder to write to.
screen-export = Export
screen-export-draft = This plan is not accepted, so the documents will be marked as a draft.
screen-export-documents = Workbook, report and CSV
screen-export-with-commas = for an English Excel
screen-export-with-semicolons = for a Slovak, Czech or German Excel
screen-export-changed-letters = Letters to those whom changes concern
screen-export-changed-letters-note = { $count } since { $date }
screen-export-all-letters = Letters to everyone
screen-export-all-letters-note = students, schools and teachers
screen-export-models = LP and DIMACS files
screen-export-models-note = for researchers
screen-letter-language-question = In which language should the letters be?
screen-letter-language-situation =
    Your answer holds for this export. To keep a language, set "{ $setting }" in Settings.
screen-stale-title = The lists have changed on disk
screen-stale-situation = Nothing was exported. The plan on the screen was made from the earlier
    lists.
screen-stale-reload = Read the lists again
screen-stale-reload-note = then check the plan, and export
screen-stale-export = Export as it is
screen-stale-export-note = from the earlier lists
screen-sent-question = Are these letters going out?
screen-sent-situation = Once they are noted as sent, you can write to just those whom a later change
    concerns.
screen-sent-no = Not yet
screen-sent-no-note = you can note it later on the Changes tab
screen-sent-yes = Yes, note them as sent

## Drawing lots again

screen-redraw-question = Draw again for all places, with draw number { $seed }?
screen-redraw-situation = Students normally keep their places in the accepted plan. If you draw
    again for all places, some of them may lose theirs.
screen-redraw-after-letters = LETTERS WENT OUT on { $date }, so you would have to write again.
screen-redraw-no = Keep the accepted places
screen-redraw-no-note = the draw decides only the rest
screen-redraw-yes = Draw again
screen-redraw-yes-note = as a draft, which you can undo

## Starting the next term

screen-next-term = Start the next term
screen-new-folder = New folder
screen-next-term-needs-plan = The next term starts from an accepted plan. Press { $key } to accept
    this one.
screen-next-term-folder = { $name }-next
screen-next-term-note = The new folder gets the lists with your accepted edits. Each student's
    school becomes an earlier placement, and nobody stays pinned to a school. This term is not
    changed.
screen-next-term-without-draft = Changes that you have not accepted are left out.

## Storing a scenario

screen-scenario = Store the draft as a scenario
screen-scenario-name = Name
screen-scenario-note = On the Changes tab you can compare scenarios and open them again.
screen-scenario-name-missing = Give the scenario a name.
screen-scenario-exists = There is a scenario "{ $name }" already. Replace it?
screen-scenario-replace = Replace it

## Quitting with work that is not stored

screen-quit-title = Your work is not stored
screen-disk-does-not-answer = The disk does not respond.
screen-quit-stay = Stay
screen-quit-copy = Store a copy elsewhere
screen-quit-copy-note = and then quit
screen-quit-anyway = Quit and lose it
screen-copy = Store a copy
screen-copy-folder = ~/{ $name }-copy
screen-copy-note = The lists and your work go into a new folder, which opens like any other cohort.
