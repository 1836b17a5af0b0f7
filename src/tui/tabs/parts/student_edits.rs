//! The commands that withdraw, prioritise, pin, move or swap a student.
//!
//! The Students and Unplaced tabs share them. `student_form` edits the student's own data.

use crate::advice::{self, Obstacle};
use crate::cohort::{Cell, Cohort, Edit, Ineligibility, SchoolIx, Seat, StudentIx};
use crate::controller::{Command, Controller};
use crate::report::words;
use crate::text::{join_filled, listing};
use crate::tui::commands::Label;
use crate::tui::response::Response;
use crate::tui::theme::{DIM, GOOD, PLAIN};
use crate::tui::widgets::picker::Item;

pub const MOVE: Label =
    Label::untranslated("m", "move", "Move the student to a school, and pin them");
pub const EDIT: Label =
    Label::untranslated("e", "edit", "Edit the student's name, subjects, list and home");
pub const WITHDRAW: Label =
    Label::untranslated("w", "withdraw", "Withdraw the student, or bring them back");
pub const PRIORITY: Label = Label::untranslated("i", "", "Give or take priority");

pub fn toggle_withdrawn(controller: &Controller, student: StudentIx) -> Response {
    let person = &controller.cohort().students[student];
    Response::edit(Edit::Withdraw { student: person.id.clone(), withdrawn: !person.withdrawn })
}

pub fn toggle_priority(controller: &Controller, student: StudentIx) -> Response {
    let person = &controller.cohort().students[student];
    Response::edit(Edit::Priority { student: person.id.clone(), priority: !person.priority })
}

/// Unpins a pinned student, and pins any other where they are. For an unplaced student, it asks for
/// a school.
pub fn pin_or_unpin(controller: &Controller, student: StudentIx) -> Response {
    let person = &controller.cohort().students[student];
    match controller.plan().seat(student) {
        _ if person.pin.is_some() => Response::edit(Edit::pin(controller.cohort(), student, None)),
        Some(seat) => pin(controller.cohort(), student, seat),
        None => choose_school(controller, student),
    }
}

fn pin(cohort: &Cohort, student: StudentIx, seat: Seat) -> Response {
    pin_all(cohort, vec![(student, seat)])
}

/// Moves each student to their seat and pins them there, as a single undo step.
fn pin_all(cohort: &Cohort, seats: Vec<(StudentIx, Seat)>) -> Response {
    let pin = |&(student, seat): &(StudentIx, Seat)| Edit::pin(cohort, student, Some(seat.school));
    Response::Do(Command::Edit { edits: seats.iter().map(pin).collect(), seats })
}

/// Asks which school to move and pin the student to. Every school is offered, with a note on what
/// blocks the student there.
pub fn choose_school(controller: &Controller, student: StudentIx) -> Response {
    let cohort = controller.cohort();
    let person = &cohort.students[student];
    if person.withdrawn {
        return Response::say("This student has withdrawn.");
    }
    let loads = &controller.derived().loads;
    let current_seat = controller.plan().seat(student);
    let variants = cohort.subject_variants(person.subjects);
    let by_school = controller.plan().by_school(cohort);
    let mut entries = Vec::new();
    for (school, trainees) in by_school.iter().enumerate() {
        let rank = cohort.rank(person, school);
        let obstacle = advice::obstacle(cohort, loads, current_seat, student, school);
        let mut taught = person.subjects;
        let mut remark = String::new();
        let style = match &obstacle {
            Obstacle::None(seat) => {
                taught = seat.taught;
                if rank.is_some() { GOOD } else { PLAIN }
            }
            Obstacle::Full(cells) => {
                let offered =
                    variants.iter().find(|variant| cohort.schools[school].offers(variant));
                taught = offered.copied().unwrap_or(taught);
                remark = who_would_leave(controller, trainees, cells, student);
                PLAIN
            }
            _ => {
                remark = "The pin would be a conflict until the school has the places.".to_owned();
                DIM
            }
        };
        let order = SchoolOrder {
            lacks_places: !matches!(obstacle, Obstacle::None(_) | Obstacle::Full(_)),
            is_off_list: rank.is_none(),
            is_full: matches!(obstacle, Obstacle::Full(_)),
            rank,
            travel: cohort.travel(person, school),
        };
        let item = Item::new(
            school_text(cohort, school),
            school_note(controller, student, school, &obstacle),
            pin(cohort, student, Seat { school, taught }),
        );
        entries.push((order, item.styled(style).with_remark(remark)));
    }
    Response::pick_sorted(format!("Move and pin {} to", person.label()), entries)
}

/// The sort key of the schools in [`choose_school`]. The fields are compared in this order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct SchoolOrder {
    /// The school is closed, or does not offer the student's subjects.
    lacks_places: bool,
    is_off_list: bool,
    is_full: bool,
    rank: Option<usize>,
    travel: Option<u32>,
}

fn school_text(cohort: &Cohort, school: SchoolIx) -> String {
    let name = cohort.schools[school].id_and_name();
    let town = &cohort.schools[school].town.text;
    if town.is_empty() { name } else { format!("{name}, {town}") }
}

/// Says whether the school has room, where it is on the student's list, and how far away it is.
fn school_note(
    controller: &Controller,
    student: StudentIx,
    school: SchoolIx,
    obstacle: &Obstacle,
) -> String {
    let cohort = controller.cohort();
    let room = if controller.plan().school(student) == Some(school) {
        "here now".to_owned()
    } else {
        words::advice::obstacle(cohort, obstacle)
    };
    // For a school that is too far away, the text about the list already gives the distance.
    let is_too_far =
        cohort.eligibility(&cohort.students[student], school) == Err(Ineligibility::TooFar);
    let journey = if is_too_far { String::new() } else { words::journey(cohort, student, school) };
    join_filled(&[room, words::eligibility_note(cohort, student, school), journey], ", ")
}

/// Says, for each full cell of a school, which of its `trainees` could make room for the newcomer.
fn who_would_leave(
    controller: &Controller,
    trainees: &[(StudentIx, Seat)],
    full_cells: &[Cell],
    newcomer: StudentIx,
) -> String {
    let cohort = controller.cohort();
    let mut sentences = Vec::new();
    for &cell in full_cells {
        let competing = controller.derived().loads.with_competing_cells(cohort, cell);
        let mut names = Vec::new();
        for &(trainee, seat) in trainees {
            let person = &cohort.students[trainee];
            let competes = trainee != newcomer && competing.iter().any(|&cell| seat.uses(cell));
            if competes && person.pin.is_none() {
                names.push(person.name_or_id());
            }
        }
        let slot = cohort.slot_name(cell.slot);
        sentences.push(match *names {
            [] => format!("All who have its {slot} places are pinned."),
            [only] => format!("{only} would have to leave ({slot})."),
            _ => format!("One of {} would have to leave ({slot}).", listing(&names, 3)),
        });
    }
    sentences.join(" ")
}

/// How well a student fits the school that a swap gives them, from best to worst.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Fit {
    Good,
    OffList,
    NoRoom,
}

/// One half of a swap: the seat that a student would get.
struct SwapMove {
    seat: Seat,
    fit: Fit,
    /// The fit in words.
    note: String,
}

impl SwapMove {
    /// Moves the student to the school of `vacated`, which is the seat that the other one leaves.
    fn new(controller: &Controller, student: StudentIx, vacated: Seat) -> Self {
        let cohort = controller.cohort();
        let person = &cohort.students[student];
        let loads = &controller.derived().loads;
        match advice::obstacle(cohort, loads, Some(vacated), student, vacated.school) {
            Obstacle::None(seat) if cohort.rank(person, vacated.school).is_some() => {
                Self { seat, fit: Fit::Good, note: "fits".to_owned() }
            }
            Obstacle::None(seat) => {
                let note = format!("not on {}'s list", person.name_or_id());
                Self { seat, fit: Fit::OffList, note }
            }
            obstacle => Self {
                seat: Seat { taught: person.subjects, ..vacated },
                fit: Fit::NoRoom,
                note: words::advice::obstacle(cohort, &obstacle),
            },
        }
    }
}

/// Asks whom the student should swap schools with. The swaps that fit both students come first.
pub fn swap(controller: &Controller, student: StudentIx) -> Response {
    let cohort = controller.cohort();
    let plan = controller.plan();
    let Some(own_seat) = plan.seat(student) else {
        return Response::say("This student has no school to swap.");
    };
    let mut entries = Vec::new();
    for (other, other_seat) in plan.seats().filter(|(_, seat)| seat.school != own_seat.school) {
        let own_move = SwapMove::new(controller, student, other_seat);
        let other_move = SwapMove::new(controller, other, own_seat);
        let seats = vec![(student, own_move.seat), (other, other_move.seat)];
        // The item describes the worse of the two moves.
        let (fit, note) = (own_move.fit, own_move.note).max((other_move.fit, other_move.note));
        let style = match fit {
            Fit::Good => GOOD,
            Fit::OffList => PLAIN,
            Fit::NoRoom => DIM,
        };
        let text = format!(
            "{}, {}",
            cohort.students[other].label(),
            cohort.school_label(other_seat.school)
        );
        let pin_both =
            Response::later(move |controller| pin_all(controller.cohort(), seats.clone()));
        entries.push((fit, Item::new(text, note, pin_both).styled(style)));
    }
    Response::pick_sorted(
        format!("{} swaps schools with", cohort.students[student].label()),
        entries,
    )
}
