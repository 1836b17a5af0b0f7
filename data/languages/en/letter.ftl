### The letters to students, schools and teachers. The lists do not give anybody's gender, so every
### phrase is worded to suit any reader.

## The frame of every letter

letter-title = Teaching practice
letter-greeting = Hello,
letter-closing = Kind regards
letter-dates = Dates
letter-draft = DRAFT: not to be sent
letter-replaces = The arrangements have changed. This letter replaces any earlier one.
# This precedes the id of a student or a school.
letter-id = ID
letter-date = { $month ->
    [1] { $day } January { $year }
    [2] { $day } February { $year }
    [3] { $day } March { $year }
    [4] { $day } April { $year }
    [5] { $day } May { $year }
    [6] { $day } June { $year }
    [7] { $day } July { $year }
    [8] { $day } August { $year }
    [9] { $day } September { $year }
    [10] { $day } October { $year }
    [11] { $day } November { $year }
   *[12] { $day } December { $year }
    }

## Opening sentences

# In Slovak, Czech and German these continue the greeting after its comma, in lower case.
letter-placed = Here are the details of your teaching practice.
letter-unplaced = We are sorry that we have no school for your teaching practice at present. Please
    get in touch with us.
letter-to-school = Thank you for having our students. These are the ones who will come to your
    school.
letter-to-teacher = Thank you for supervising our students. These are the ones who will teach with
    you.
letter-student-cancelled = You are no longer listed for this teaching practice or its observation
    groups.
letter-school-cancelled = No students will come to your school after all. Thank you for your offer.
letter-teacher-cancelled = No student will teach with you after all. Thank you for your offer.

## Headings of the tables

letter-school = School
letter-teaching = Teaching
letter-friends = Going there with you
letter-groups = Observation groups
letter-visits = Observation visits
letter-trainees = Trainees
letter-straight-line = From your home, in a straight line
letter-from-home = From your home

## Headings of the columns

letter-journey = Journey
letter-school-name = Name
letter-name = Name
letter-address = Address
letter-town = Town
letter-phone = Phone
letter-email = E-mail
letter-subject = Subject
letter-supervisor = Supervisor
letter-group = Group
letter-period = Period
letter-group-size = Students

## Values in the tables

# This stands in for a supervisor who has not been chosen yet.
letter-to-be-named = to be named
letter-minutes = { $travel } min
letter-kilometres = { $travel } km
