//! The commands that withdraw, prioritise, pin, move or swap a student.
//!
//! The Students and Unplaced tabs share them. `student_form` edits the student's own data.

use super::displacement::Displacement;
use crate::advice::{self, Obstacle};
use crate::cohort::{Cohort, Edit, Ineligibility, SchoolIx, Seat, StudentIx, Tier};
use crate::controller::{Command, Controller};
use crate::language::{msg_id, tr};
use crate::report::words;
use crate::text::join_filled;
use crate::tui::commands::Label;
use crate::tui::response::Response;
use crate::tui::theme::{DIM, GOOD, PLAIN};
use crate::tui::widgets::picker::Item;

pub const MOVE: Label = Label::new("m", msg_id!("students-move"));
pub const EDIT: Label = Label::new("e", msg_id!("students-edit"));
pub const WITHDRAW: Label = Label::new("w", msg_id!("students-withdraw"));
pub const PRIORITY: Label = Label::new("i", msg_id!("students-priority"));

pub fn toggle_withdrawn(controller: &Controller, student: StudentIx) -> Response {
    let person = &controller.cohort().students[student];
    Response::edit(Edit::Withdraw { student: person.id.clone(), withdrawn: !person.withdrawn })
}

/// Gives the student priority or takes it away. Once there are tiers, it asks for one instead.
pub fn toggle_priority(controller: &Controller, student: StudentIx) -> Response {
    let cohort = controller.cohort();
    let person = &cohort.students[student];
    let set = |tier| Response::edit(Edit::priority(&person.id, tier));
    if !cohort.has_tiers() {
        return set(person.priority.xor(Some(Tier::FIRST)));
    }
    let mut tiers = cohort.tiers();
    tiers.insert(Tier::FIRST);
    tiers.extend(tiers.last().and_then(|last| Tier::new(last.number() + 1)));
    let mut items = Vec::new();
    for tier in tiers.into_iter().map(Some).chain([None]).filter(|&tier| tier != person.priority) {
        let text = match tier {
            Some(tier) => tr!("students-tier", tier = tier.number()),
            None => tr!("students-no-priority"),
        };
        items.push(Item::new(text, "", set(tier)));
    }
    Response::pick(tr!("students-tier-title", name = person.label()), items)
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
        return Response::say(tr!("students-move-withdrawn", key = WITHDRAW.key()));
    }
    if cohort.schools.is_empty() {
        return Response::say(tr!("students-move-no-schools"));
    }
    let lacks_places = tr!("students-move-lacks-places");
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
        let mut room = words::advice::obstacle(cohort, &obstacle);
        let style = match &obstacle {
            Obstacle::None(seat) => {
                taught = seat.taught;
                if rank.is_some() { GOOD } else { PLAIN }
            }
            Obstacle::Minimum(seat) => {
                taught = seat.taught;
                PLAIN
            }
            Obstacle::Full(cells) => {
                let offered =
                    variants.iter().find(|variant| cohort.schools[school].offers(variant));
                taught = offered.copied().unwrap_or(taught);
                match Displacement::new(controller, student, trainees, cells) {
                    Some(displacement) => {
                        room = displacement.note(cohort);
                        remark = displacement.remark(cohort, cells);
                    }
                    None => remark.clone_from(&lacks_places),
                }
                PLAIN
            }
            _ => {
                remark.clone_from(&lacks_places);
                DIM
            }
        };
        let order = SchoolOrder {
            lacks_places: matches!(obstacle, Obstacle::Closed | Obstacle::NotOffered(_)),
            is_off_list: rank.is_none(),
            is_full: matches!(obstacle, Obstacle::Full(_) | Obstacle::Minimum(_)),
            rank,
            travel: cohort.travel(person, school),
        };
        let item = Item::new(
            school_text(cohort, school),
            school_note(controller, student, school, room),
            pin(cohort, student, Seat { school, taught }),
        );
        entries.push((order, item.styled(style).with_remark(remark)));
    }
    Response::pick_sorted(tr!("students-move-title", name = person.label()), entries)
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

/// Says whether the school has `room`, where it is on the student's list, and how far away it is.
fn school_note(
    controller: &Controller,
    student: StudentIx,
    school: SchoolIx,
    room: String,
) -> String {
    let cohort = controller.cohort();
    let is_here = controller.plan().school(student) == Some(school);
    let room = if is_here { tr!("students-move-here") } else { room };
    let eligibility = cohort.eligibility(&cohort.students[student], school);
    // For a school that is too far away, the text about the list already gives the distance.
    let is_too_far = eligibility == Err(Ineligibility::TooFar);
    let journey = if is_too_far { String::new() } else { words::journey(cohort, student, school) };
    let on_list = words::eligibility_note(cohort, student, school);
    // A long note is cut, and the reason why the student may not go there must not be lost.
    let parts =
        if eligibility.is_ok() { [room, on_list, journey] } else { [on_list, room, journey] };
    join_filled(&parts, ", ")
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
    student: StudentIx,
    seat: Seat,
    fit: Fit,
    obstacle: Obstacle,
}

impl SwapMove {
    /// Moves the student to the school of `vacated`, which is the seat that the other one leaves.
    fn new(controller: &Controller, student: StudentIx, vacated: Seat) -> Self {
        let cohort = controller.cohort();
        let person = &cohort.students[student];
        let loads = &controller.derived().loads;
        let obstacle = advice::obstacle(cohort, loads, Some(vacated), student, vacated.school);
        let (seat, fit) = match obstacle {
            Obstacle::None(seat) if cohort.rank(person, seat.school).is_some() => (seat, Fit::Good),
            Obstacle::None(seat) => (seat, Fit::OffList),
            _ => (Seat { taught: person.subjects, ..vacated }, Fit::NoRoom),
        };
        Self { student, seat, fit, obstacle }
    }
}

/// Asks whom the student should swap schools with. The swaps that fit both students come first.
pub fn swap(controller: &Controller, student: StudentIx) -> Response {
    let cohort = controller.cohort();
    let plan = controller.plan();
    let Some(own_seat) = plan.seat(student) else {
        return Response::say(tr!("students-swap-no-place"));
    };
    let fits = tr!("students-swap-fits");
    let mut entries = Vec::new();
    for (other, other_seat) in plan.seats().filter(|(_, seat)| seat.school != own_seat.school) {
        let own_move = SwapMove::new(controller, student, other_seat);
        let other_move = SwapMove::new(controller, other, own_seat);
        let seats = vec![(student, own_move.seat), (other, other_move.seat)];
        // The item describes the worse of the two moves.
        let worse = if other_move.fit > own_move.fit { other_move } else { own_move };
        let (note, style) = match worse.fit {
            Fit::Good => (fits.clone(), GOOD),
            Fit::OffList => {
                let name = cohort.students[worse.student].name_or_id();
                (tr!("students-swap-off-list", name), PLAIN)
            }
            Fit::NoRoom => (words::advice::obstacle(cohort, &worse.obstacle), DIM),
        };
        let text = format!(
            "{}, {}",
            cohort.students[other].label(),
            cohort.school_label(other_seat.school)
        );
        let pin_both =
            Response::later(move |controller| pin_all(controller.cohort(), seats.clone()));
        entries.push((worse.fit, Item::new(text, note, pin_both).styled(style)));
    }
    if entries.is_empty() {
        return Response::say(tr!("students-swap-nobody"));
    }
    let title = tr!("students-swap-title", name = cohort.students[student].label());
    Response::pick_sorted(title, entries)
}
