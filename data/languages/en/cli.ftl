### The text of the commands. Flags and the names of commands are never translated.

## Headers of the tables of schools to phone

cli-column-contact = Contact
cli-column-ask-for = Ask for
cli-column-one-more-place = One more place in

## The word before a line on standard error

cli-prefix-error = error
cli-prefix-warning = warning
cli-prefix-note = note
cli-prefix-conflict = conflict
cli-prefix-question = question
cli-prefix-step = step

## The text beside the progress bar, which has about 55 columns

cli-progress = { $status } ({ $key } stops)
cli-progress-placed = { $placed } placed, { $activity }

## Reading the lists and the stored work

cli-name-a-cohort = Name the folder or the workbook that holds your lists. To try the program on an
    example, write one with `praktika init DIR`.
cli-store-left-alone = The file has not been changed. Add --fresh to work from the lists alone.
cli-store-not-used = Because you gave --students, the work stored for the whole cohort is not used.
cli-draft-not-used = The stored draft has not been accepted, so it is not used.
cli-using-accepted-plan = { $edits ->
    [0] The accepted plan is used. Add --fresh to ignore it.
    [one] The accepted plan and { $edits } edit are used. Add --fresh to ignore them.
   *[other] The accepted plan and { $edits } edits are used. Add --fresh to ignore them.
    }
cli-cannot-print = The answer could not be written: { $error }.

## Planning

# $problem describes the conflict, without a full stop. $school is the school's id.
cli-pins-clash = { $problem }. Remove a pin, or add a place at { $school }.
cli-keep-needs-plan = --keep needs a plan to keep. Give one with --from PLAN.csv, or open the cohort
    and accept a plan.
cli-accepted-plan-outdated = The accepted plan no longer suits the lists. This is a new plan, and
    its moves are counted from the accepted one.
cli-seed-not-used = Keeping the accepted plan comes before the draw, so nobody loses a place because
    of seed { $seed }.
cli-how-to-draw-again = To draw again, give --goals with "draw" before "moves", or open the cohort
    and press { $key }.
cli-how-to-plan-afresh = Add --fresh to plan from the lists alone.
cli-accepted-groups-stay = The accepted groups stay as they are, whatever seed you give.
