### The Phone tab, and the refusals that are also noted on the Unplaced tab.

## Refusals

phone-said-no = Note that the school said no, or take that back
    .hint = they said no
    .words = refuse refusal decline reject
phone-refusal-title = What did the school say? You will not be told to ask again
phone-refused-anything = { $school } has no more places of any kind.
phone-refused-total = { $school } will not take more trainees in total.
phone-refused-minimum = { $school } will not lower its minimum.
phone-refused-subject = { $school } has no more { $subject } places.
# The refusal follows.
phone-refusal-noted = The refusal is noted.

phone-refusal-taken-back = The refusal by { $school } is taken back.
phone-refusal-heading = The school said no
phone-refusal-explained = No remedy will ask for this again. Press { $key } to take the refusal
    back.
# These three stand in the column of requests.
phone-row-refused-anything = said no to everything
phone-row-refused-total = said no to a higher total
phone-row-refused-minimum = said no to a lower minimum
phone-row-refused-subject = said no to { $subject }

## Commands

phone-said-yes = Try the call, as if the school had said yes
    .hint = they said yes
    .words = agree accept extra place
phone-try-all = Try the fewest extra places that would place everyone
    .hint = try all
    .words = every call all schools
phone-choose-call = First choose a call to try.
phone-choose-student = Who is to get the place?
phone-all-pending = The extra places for everyone are still being worked out.
phone-all-none = Extra places would seat nobody else.

## The headline, which has one line of 78 columns

phone-no-students = There are no students to place, so there is nobody to phone.
phone-everyone-placed = Everyone is placed, so there is nobody to phone.
phone-after-planning = The calls will appear once the plan is made…
phone-after-conflicts = The calls will appear once you have settled the conflicts.
phone-progress = Unplaced students looked at: { $explained } of { $unplaced }…
phone-working-on-all = All calls are listed. Working out the fewest extra places for everyone…
phone-all = { $places ->
    [one] { $places } extra place would seat { $students } of the { $unplaced } unplaced. Press
        { $key } to try it.
   *[other] { $places } extra places would seat { $students } of the { $unplaced } unplaced. Press
        { $key } to try them all.
    }

## The list

phone-list-title = Whom to phone
phone-column-contact = Contact
phone-column-request = Ask for
phone-column-students = For whom
phone-mark-students = The call gives a place to any one of these students. After a yes, the list is
    made again.
phone-first-request = (1 of { $count } calls) { $request }
phone-one-of-count = 1 of { $count }: { $names }
phone-empty-not-needed = No calls are needed. When a student has no place, the schools to ask appear
    here.
phone-empty-pending = The calls are still being worked out.
phone-empty-conflicts = There are no calls while the plan has conflicts. Press { $key } to go to the
    next conflict.
phone-empty-none-found = No call was found that would place a student. Press { $key } to see the
    reasons and any other remedies.

## The details of a call

phone-call-heading = The call
phone-label-request = Ask
phone-label-students = For
phone-one-of = One of { $names }
phone-moves-heading = What would follow
