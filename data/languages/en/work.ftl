### The work on a cohort: storing it, commands that change it, and what has changed since.

## Files

# $error is a phrase such as "the disk is full".
work-cannot-write = Cannot write { $path } ({ $error }), so no file was replaced.
work-write-unconfirmed = The files are written, but the disk has not confirmed it ({ $error }).

## Why the work is not stored

work-file-unreadable = The file { $file } cannot be read ({ $error }).
work-file-damaged = The file { $file } is damaged ({ $error }).
work-file-too-new = The file { $file } has format { $format }, which needs a newer version of
    praktika.
work-folder-not-writable = This folder cannot be written to ({ $error }).
work-open-elsewhere = This cohort is open in another window.
work-no-lock = This drive gives no lock against other windows ({ $error }).

## Work that no longer fits the lists

# $edit is a sentence from edit.ftl. Another sentence follows that gives the reason.
work-edit-lapsed = This edit no longer applies: { $edit }
# $listed is a number of places, or "no limit".
work-edit-overrides = Your edit still overrides the lists, which now say { $listed }: { $edit }
work-groups-adjusted = The groups were adjusted, because the students have changed.
work-seat-without-student = Student { $id } is not in the lists any more, so their place at
    { $school } no longer applies.
work-seat-without-school = School { $school } is not in the lists any more, so { $student } no
    longer has a place there.

## Rows that were added on the screen and later to the lists

work-late-student-merged = { $name }, whom you added as { $id }, is now { $listed } in the lists,
    and counts once.
work-late-student-twice = { $name } counts twice: as { $id }, whom you added, and as { $listed } in
    the lists. If it is one person, withdraw { $id }.
work-late-student-displaced = The lists give the id { $id } to { $listed }, so { $name }, whom you
    added, is now { $new_id }. If it is one person, withdraw { $new_id }.
work-late-school-merged = The school that you added as { $id } is now { $listed } in the lists.
work-late-teacher-merged = { $name }, whom you added, is now in the lists, and has the places given
    there.
work-late-teacher-twice = { $name }, whom you added, and { $listed } in the lists both have places.
    If it is one person, mark the one that you added as absent.

## Rows of the lists that have changed since they were last read

work-row-new = { $row } is new.
work-row-gone = { $row } is no longer listed.
work-row-changed = { $row } has changed: { $differences }.
# These five stand for $row, at the start of a sentence.
work-row-school = School { $name }
work-row-student = Student { $name }
work-row-teacher = Teacher { $name } at { $school }
work-row-substitution = The substitution of { $substitute } for { $subject }
work-row-setting = The setting "{ $setting }"
work-row-rule = The rule "{ $rule }"
# One item of $differences. $fact is a subject, or one of the labels below.
work-difference = { $fact } now { $is } (was { $was })
work-fact-name = name
work-fact-school-name = name
work-fact-subjects = subjects
work-fact-choices = chosen schools
work-fact-exclude = excluded schools
work-fact-previous = earlier placements
work-fact-draw = number in the draw
work-fact-home = home town
work-fact-coordinates = coordinates
work-fact-max-travel = longest journey
work-fact-pin = pinned school
work-fact-priority = priority
work-fact-with = wants to be with
work-fact-withdrawn = withdrawn
work-fact-places = places
work-fact-total = overall limit
work-fact-minimum = minimum
work-fact-type = type
work-fact-town = town
work-fact-closed = closed
work-fact-absent = absent
work-fact-value = value
work-yes = yes
work-no = no
work-not-given = not given

## Opening, storing and closing

work-demo = This is a synthetic demo. "praktika init DIR" makes a copy.
work-write-failed = The last write failed ({ $error }).
work-lists-unchanged = The lists have not changed.
work-lists-read-again = The lists were read again.
work-plan-checked = The plan was checked against the lists.
# $why is a whole sentence.
work-answer-not-stored = NOT STORED: { $why }
work-answers-unreadable = The file with your earlier answers cannot be read.
work-answers-in-demo = The demo keeps no answers.
work-took-over = This window now stores the work.
work-took-over-with-draft = This window now stores the work. The draft is yours; the other window's
    is on the Changes tab.
work-took-over-other-work = This window now stores the work, and shows what the other one left.
work-copy-failed = The copy cannot be made ({ $error }).
work-copy-exists = Nothing was written, because { $path } already exists. Choose a new folder.
# The command comes last and has no full stop, so that it can be copied.
work-exit-copy = Your work is stored in a copy. Open it with: praktika { $path }
work-exit-disk-silent = The disk did not answer, so the last changes may not be stored.
work-exit-not-stored = Your changes were not stored.
work-exit-answers-not-stored = Your answers about the lists were not stored.

## Changes to the draft, which share the status line with their effect

work-seated = The placement is changed.
work-replanned = Re-planned.
work-replanned-keeping = { $keep ->
    [yes] Re-planned, moving nobody.
   *[no] Re-planned, with moves allowed.
    }
work-redrawn = The draw was repeated, as draw number { $seed }.
work-took-better-plan = The better plan is now the draft.
work-would-lose-place = { $count ->
    [one] { $count } student would lose their place.
   *[other] { $count } students would lose their places.
    }
# $change is the sentence that described the change.
work-undone = Undone: { $change }
work-redone = Redone: { $change }
work-discarded = The draft is discarded.
work-automatic = { $on ->
    [yes] Automatic re-planning is on.
   *[no] Automatic re-planning is off.
    }
work-keep-waits = This takes effect when you next re-plan.
work-accept-cancelled = Not accepted, because the draft changed again.
work-exporting = Exporting…
work-noted-as-sent = Noted as sent. From now on, the Changes tab says who needs a new letter.

## Why a command does nothing

# A sentence from edit.ftl follows.
work-not-done = Not done.
work-no-draw = The draw is not among the goals.
work-no-search = No search is running.
work-no-better-plan = No better plan has been found.
work-nothing-to-undo = There is nothing to undo.
work-nothing-to-redo = There is nothing to redo.
work-nothing-to-discard = There is no draft to discard.
work-export-too-early = Nothing was exported, because the search is still running.
work-nothing-accepted = No plan has been accepted yet.
# $conflict is a technical description for the developers.
work-plan-rejected = The new plan failed the program's independent check, so it is not shown. This
    is a fault in praktika. Please report it with this text: { $conflict }

## Scenarios

work-scenario-stored = Scenario "{ $name }" is on the Changes tab.
work-scenario-deleted = Scenario "{ $name }" is deleted.
work-scenario-opened = "{ $name }" is now the draft.
work-no-scenario = There is no such scenario.
# These four name the scenarios that the program makes by itself. They head narrow columns.
work-scenario-last-accepted = previous plan
work-scenario-last-sent = last sent
work-scenario-other-window = other window
work-scenario-accepted-here = accepted here

## How a letter would differ from the one that was sent

# $fact is one of the labels below, or the label of a setting.
work-notice-changed = { $fact }: { $is } (was { $was }).
work-notice-added = { $fact }: { $is } (new).
work-notice-added-bare = { $fact }: new.
work-notice-removed = { $fact }: no longer applies (was { $was }).
work-notice-removed-bare = { $fact }: no longer applies.
work-notice-name = Name
work-notice-school-name = Name
work-notice-email = E-mail
work-notice-school = School
work-notice-teaching = Teaching { $subject }
work-notice-groups = Observation groups
work-notice-visits = Visits of group { $group }
work-notice-journey = Journey
work-notice-trainee = Trainee { $name }
work-notice-friend = { $name } at the same school
work-notice-no-school = none
