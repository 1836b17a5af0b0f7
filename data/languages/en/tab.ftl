### The names of the tabs. All ten must fit two rows of 60 columns, with their keys. They have a
### file of their own so that the first frame need not parse the file of every tab.

tab-overview = Overview
    .words = summary home start status charts
tab-students = Students
    .words = trainees people names who where
tab-schools = Schools
    .words = places capacity subjects grid
tab-unplaced = Unplaced
    .words = left out without place why reason remedy
tab-groups = Groups
    .words = observation visits periods timetable
tab-changes = Changes
    .words = compare differences scenarios versions history
tab-teachers = Teachers
    .words = supervisors mentors staff
tab-phone = Phone
    .words = call ring telephone ask extra places
tab-lists = Lists
    .words = input files import spreadsheet Excel columns faults errors warnings
tab-settings = Settings
    .words = options preferences goals
