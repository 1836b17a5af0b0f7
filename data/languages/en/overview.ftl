### The Overview tab: the summary of the plan, its charts, and the steps for an empty cohort.

## Commands

overview-as-wishes = Also allow schools that students did not choose
    .words = lists wishes choices any other
overview-already-wishes = Students can already be placed at schools that they did not choose.
overview-draw-is-on = The draw is already on. For another draw, change its number in Settings.

## The summary

overview-plan = The plan
overview-more = { $key }: more
# These three stand beside the bar at the top.
overview-meter-placed = { $count } placed
overview-meter-may-fit = { $count } may still fit
overview-meter-cannot-fit = { $count } cannot be placed
overview-breaks-rules = The plan breaks the rules, so it cannot be accepted as it is.
overview-all-placed = { $students ->
    [one] The only student has a place.
   *[other] All { $students } students are placed.
    }
overview-more-may-fit = A new plan might place up to { $bound }. Press { $key } to re-plan.
overview-if-nobody-moves = These figures hold as long as nobody is moved.
overview-not-everyone = { $bound ->
    [0] Nobody can be placed with the present places and rules.
   *[other] Not everyone can be placed: no plan places more than { $bound }.
    }
overview-working = Working out how many students can be placed…

# These five labels share a column. Keep them within 10 letters.
overview-shortage = Shortage
overview-ties = Fairness
overview-wishes = Tip
overview-goals = Results
overview-next = Next step
# In these two, $finding is a statement without its full stop.
overview-ties-advice = { $finding }. Press { $key } to draw lots instead.
overview-wishes-advice = { $finding }. Press { $key } to try that.

## The next step. Every argument is a key, and one line has 65 columns.

overview-next-conflict = Press { $conflict } to go to a conflict, or { $undo } to undo your last
    edit.
overview-next-reasons-or-accept = Press { $reasons } for reasons, { $phone } for whom to phone, or
    { $accept } to accept the plan.
overview-next-reasons-or-export = Press { $reasons } for reasons, { $phone } for whom to phone, or
    { $export } for the letters.
overview-next-accept = Press { $accept } to accept the plan, and then { $export } to export the
    letters.
overview-next-export = Press { $export } to export the letters and the other documents.

## The table of subjects

overview-demand = Places by subject
overview-more-subjects = { $key }: { $count } more
overview-column-subject = Subject
overview-students = Students
overview-places = Places
overview-column-substitute = Substitute
overview-no-place = No place
# The four entries of the legend have 36 columns together.
overview-legend-placed = placed
overview-legend-substitute = substitute
overview-legend-unplaced = no place
overview-legend-free = free

## The histograms. A title has 22 columns, and the name of a bar has 13.

overview-which-choice = Which choice they got
overview-first-choice = 1st choice
overview-second-choice = 2nd choice
overview-third-choice = 3rd choice
overview-later-choice = Later choice
overview-no-choices = No preference
overview-any-other-school = Other school
overview-not-chosen = Not chosen
overview-home-town = Home town
overview-other-town = Other town
overview-unplaced-pairs = Unplaced, by subjects

## Marks, as the help explains them

overview-mark-students = How many students study the subject.
overview-mark-places = How many places all the schools together offer in the subject.
overview-mark-placed = Students who have a place and teach this subject.
overview-mark-substitute = Students who have a place, but teach a substitute subject instead.
overview-mark-unplaced = Students who have no place.
overview-mark-free = Places that nobody uses.
overview-mark-no-choices = Placed students who chose no particular school.
overview-mark-any-other-school = Students who got none of their choices, but may go to any other
    school.
overview-mark-not-chosen = Students at a school that their choices do not allow.

## The first steps, for a cohort in which nobody can be placed yet

overview-first-steps = Getting started
overview-missing-everything = There are no students or schools yet.
overview-missing-schools = There are no schools yet, so nobody can be placed.
overview-missing-places = No school offers a place in any subject yet.
overview-missing-students = There are no students to place yet.
overview-all-withdrawn = Every student has withdrawn, so there is nobody to place.
# $lists is the name of the workbook, or of the folder with the tables.
overview-fill-in = Fill in the tables in "{ $lists }" with your spreadsheet program, save them, and
    press { $key } to read them again. Or add what is missing here:
overview-schools = Schools
overview-subjects = Subjects
overview-teachers = Teachers
# In these four, $tab is the key that shows a tab, and $key is a key of that tab.
overview-add-school = Press { $tab }, then { $key }, to add a school.
overview-add-subject = Press { $tab }, then { $key }, to give a school a subject and its places.
overview-add-teacher = Press { $tab }, then { $key }, to add a teacher with places (optional).
overview-add-student = Press { $tab }, then { $key }, to add a student.
overview-next-when-ready = Once there are students and places, the plan appears here. Press
    { $accept } to accept it, and then { $export } to export the letters.
