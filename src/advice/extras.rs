//! The fewest extra places that seat some more students while nobody loses theirs.

use std::collections::{BTreeSet, HashMap};

use super::{Adviser, GaveUp};
use crate::cohort::{Cell, Cohort, Edit, Loads, Plan, Seat, Slot, StudentIx, Teacher};
use crate::optimise::{Engine, Search, Strategy, WorkLimit, objective_value};
use crate::placement::model::{Column, ExtraPlaces, Model, ModelOptions, Requirement};
use crate::placement::{MergedClasses, Setup};
use crate::sat::Method;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Extra {
    pub cell: Cell,
    pub add: u32,
}

impl Extra {
    /// With no teacher named.
    pub fn edit(self, cohort: &Cohort) -> Edit {
        Edit::extra_places(cohort, self.cell, self.add)
    }

    /// The teacher to ask: of those who are present and teach the subject, the one who has taken on least.
    pub fn teacher(self, cohort: &Cohort) -> Option<&Teacher> {
        let (school, Slot::Subject(subject)) = (&cohort.schools[self.cell.school], self.cell.slot)
        else {
            return None;
        };
        let is_held_by_school = !school.shares_places()
            && school.staff.teachable_places(subject) >= school.places(subject) + self.add;
        let teachers = school
            .staff
            .teachers
            .iter()
            .filter(|teacher| teacher.is_available() && teacher.teaches(subject));
        teachers
            .min_by_key(|teacher| (teacher.places() == 0, teacher.places(), &teacher.name))
            .filter(|_| !is_held_by_school)
    }

    /// Gives each extra place to the teacher who is asked for it.
    pub fn edits(extras: &[Self], cohort: &Cohort) -> Vec<Edit> {
        if extras.iter().all(|extra| extra.teacher(cohort).is_none()) {
            return extras.iter().map(|extra| extra.edit(cohort)).collect();
        }
        // Each edit sets a number, so it must know of those before it.
        let (mut edited, mut edits) = (cohort.clone(), Vec::new());
        let mut make = |edited: &mut Cohort, edit: Edit| {
            edits.extend(edited.apply(&edit).is_ok().then_some(edit))
        };
        for &extra in extras {
            let (school, wanted) =
                (extra.cell.school, edited.capacity(extra.cell).map(|places| places + extra.add));
            let teacher = extra
                .teacher(cohort)
                .and_then(|asked| edited.schools[school].staff.teacher(&asked.name));
            if let (Some(teacher), Slot::Subject(subject)) = (teacher, extra.cell.slot) {
                let posts = teacher.quotas.iter().filter(|post| post.subjects.contains(&subject));
                let subjects = posts
                    .map(|post| &post.subjects[..])
                    .min_by_key(|subjects| subjects.len())
                    .unwrap_or_default();
                Edit::teachers_places(&edited, school, teacher, subjects, extra.add as i32)
                    .into_iter()
                    .for_each(|edit| make(&mut edited, edit));
            }
            if let Some((wanted, reached)) = wanted.zip(edited.capacity(extra.cell))
                && reached < wanted
            {
                let edit = Edit::extra_places(&edited, extra.cell, wanted - reached);
                make(&mut edited, edit);
            }
        }
        edits
    }

    pub(super) fn sort(extras: &mut [Self], cohort: &Cohort) {
        extras.sort_by_key(|&Self { cell, .. }| {
            (&cohort.schools[cell.school].id, cell.slot == Slot::Total, cohort.slot_name(cell.slot))
        });
    }

    pub fn needs_new_supervisor(self, cohort: &Cohort) -> bool {
        cohort.needs_new_supervisor(self.cell)
    }
}

/// Extra places, and the seats to lay over the plan once they exist.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct ExtraPlacesPlan {
    pub extra: Vec<Extra>,
    pub moves: Vec<(StudentIx, Seat)>,
    /// Fewer extra places cannot do it.
    pub least: u32,
}

impl ExtraPlacesPlan {
    pub fn newly_placed(&self, plan: &Plan) -> usize {
        self.moves.iter().filter(|&&(student, _)| plan.seat(student).is_none()).count()
    }

    pub fn places(&self) -> u32 {
        self.extra.iter().map(|extra| extra.add).sum()
    }
}

/// The extra places that seat as many of the unplaced as the schools can still be asked for.
pub struct PlaceEveryone {
    pub purchase: ExtraPlacesPlan,
    pub left_out: Vec<StudentIx>,
    /// If not, the search gave up, and there may be a way to seat some of those left out.
    pub is_complete: bool,
}

/// The result of a search for the fewest extra places.
struct Cheapest {
    purchase: ExtraPlacesPlan,
    /// Whether it is proven that no purchase seats more of the waiting students.
    seats_the_most: bool,
}

/// The best solution that a search found, and what it proved.
struct Solved {
    values: Vec<i32>,
    fewest_places: u32,
    seats_the_most: bool,
}

/// What a seat needs: places, and of those, places with a new supervisor.
fn price(cohort: &Cohort, loads: &Loads, seat: Seat) -> (u32, u32) {
    let extras = loads.blockers(cohort, seat).map(|cell| Extra { cell, add: 1 });
    extras.fold((0, 0), |(places, new), extra| {
        (places + 1, new + u32::from(extra.needs_new_supervisor(cohort)))
    })
}

impl Adviser<'_> {
    /// Every seat at an open school that the student accepts, whether or not it has places.
    pub(super) fn conceivable_seats(&self, student: StudentIx) -> Vec<Seat> {
        let person = &self.cohort.students[student];
        let variants = self.cohort.subject_variants(person.subjects);
        let open = self
            .cohort
            .acceptable_schools(person)
            .into_iter()
            .filter(|&(school, _)| !self.cohort.schools[school].closed);
        open.flat_map(|(school, _)| variants.iter().map(move |&taught| Seat { school, taught }))
            .collect()
    }

    /// The seat that needs the least with nobody moved, and no place that has been refused.
    pub(super) fn direct_seat(&self, student: StudentIx, loads: &Loads) -> Option<Seat> {
        let may_be_had =
            |&seat: &Seat| loads.blockers(self.cohort, seat).all(|cell| self.may_ask_for(cell));
        self.conceivable_seats(student)
            .into_iter()
            .filter(may_be_had)
            .min_by_key(|&seat| price(self.cohort, loads, seat))
    }

    /// `None` if the student accepts no open school, or refusals leave no way in.
    pub(super) fn extras_for(&self, student: StudentIx) -> Result<Option<ExtraPlacesPlan>, GaveUp> {
        let seats = self.conceivable_seats(student);
        let alone: Vec<(u32, u32)> =
            seats.iter().map(|&seat| price(self.cohort, &self.no_loads, seat)).collect();
        let Some(places) = alone.iter().map(|price| price.0).min() else { return Ok(None) };
        let least = (
            places.max(self.is_maximum.into()),
            alone.iter().map(|price| price.1).min().unwrap_or(0),
        );
        let mut plan = self.plan.clone();
        let Some(seat) = self.direct_seat(student, &self.loads) else {
            // Every seat of the student's is refused, but moving others elsewhere may free one.
            let detour = self.cheapen(&plan, &[student], plan.placed() as u32 + 1, least);
            return match detour.purchase.newly_placed(self.plan) {
                0 if detour.seats_the_most => Ok(None),
                0 => Err(GaveUp),
                _ => Ok(Some(detour.purchase)),
            };
        };
        let direct = price(self.cohort, &self.loads, seat);
        plan.set(student, Some(seat));
        if direct == least {
            return Ok(Some(self.purchase(&plan, least.0)));
        }
        Ok(Some(self.cheapen(&plan, &[], direct.0, least).purchase))
    }

    /// Seats everyone for whom places can be asked, and names the others.
    pub fn place_everyone(&self) -> PlaceEveryone {
        let (mut plan, mut loads, mut waiting) =
            (self.plan.clone(), self.loads.clone(), Vec::new());
        let mut last_seats: HashMap<usize, Seat> = HashMap::new();
        for student in self.cohort.lottery_order(self.seed) {
            if self.plan.seat(student).is_some() {
                continue;
            }
            // Once time is up, like students go to one school, as looking at every school for each takes long.
            let kind = self.class_of(student);
            let last = last_seats.get(&kind).filter(|seat| {
                self.stop.is_due() && seat.cells().all(|cell| self.may_ask_for(cell))
            });
            let as_taught = |seat: &Seat| {
                Some(Seat {
                    taught: self.cohort.as_taught(&self.cohort.students[student], seat.taught)?,
                    ..*seat
                })
            };
            match last.and_then(as_taught).or_else(|| self.direct_seat(student, &loads)) {
                Some(seat) => {
                    last_seats.insert(kind, seat);
                    plan.set(student, Some(seat));
                    loads.add(seat);
                }
                None if self.conceivable_seats(student).is_empty() => {}
                None => waiting.push(student),
            }
        }
        // An extra place seats at most one more student.
        let least = plan.placed().saturating_sub(self.bound) as u32;
        let mut found = Cheapest { purchase: self.purchase(&plan, least), seats_the_most: true };
        // No cell can need more extra places than there are students to seat.
        let most = if waiting.is_empty() {
            found.purchase.places()
        } else {
            (plan.placed() + waiting.len()) as u32
        };
        if most > 0 {
            found = self.cheapen(&plan, &waiting, most, (least, 0));
        }
        plan.extend(found.purchase.moves.iter().copied());
        let left_out = plan.unplaced(self.cohort).collect();
        PlaceEveryone {
            purchase: found.purchase,
            left_out,
            is_complete: waiting.is_empty() || found.seats_the_most,
        }
    }

    /// Rearranges those whom `plan` seats: as many of the `waiting` as can be with them, and then the
    /// fewest extra places, new supervisors and moves.
    fn cheapen(
        &self,
        plan: &Plan,
        waiting: &[StudentIx],
        most: u32,
        least: (u32, u32),
    ) -> Cheapest {
        if self.stop.is_due() {
            return Cheapest { purchase: self.purchase(plan, least.0), seats_the_most: false };
        }
        let fixed = Setup::fixed_pins(self.cohort, self.plan);
        let waiting = BTreeSet::from_iter(waiting);
        let duty = |student| match plan.seat(student) {
            Some(_) => Requirement::MustBePlaced,
            None if waiting.contains(&student) => Requirement::MayBePlaced,
            None => Requirement::LeftOut,
        };
        MergedClasses::where_it_pays(self.cohort, Some(self.plan)).until_all_fit(
            self.stop,
            |blur| {
                let model = Model::new(&ModelOptions {
                    blur,
                    earlier: Some(self.plan),
                    extra_places: ExtraPlaces { most, refused: &self.refused },
                    ..ModelOptions::new(self.cohort, self.seed, &fixed, &duty)
                });
                let solved = self.cheapest(&model, plan, least);
                let (cheaper, misfits) = model.plan_and_misfits(&solved.values, self.plan);
                // The model has every purchase of up to `most` places, and says nothing of larger ones.
                let bound = solved.fewest_places.min(most + 1);
                let purchase =
                    self.purchase(if misfits.is_empty() { &cheaper } else { plan }, bound);
                (
                    Cheapest {
                        purchase,
                        seats_the_most: solved.seats_the_most && misfits.is_empty(),
                    },
                    misfits,
                )
            },
        )
    }

    /// Searches from `plan` on.
    fn cheapest(&self, model: &Model, plan: &Plan, least: (u32, u32)) -> Solved {
        let places = model.goal(|column| matches!(column, Column::Extra { .. }).into());
        let supervisors = model
            .goal(|column| matches!(column, Column::Extra { new_supervisor: true, .. }).into());
        let goals = vec![
            model.unplaced_goal(),
            places,
            supervisors,
            model.moves_goal(),
            model.substitutions_goal(),
        ];
        let mut search = Search::new(model.program.clone(), goals, model.values(plan), self.stop);
        let mut engine = Engine::new(&search, Strategy::DiveFirst, None, self.seed);
        let mut work_on_goal = |known: Option<u32>, rounds| {
            known
                .into_iter()
                .for_each(|least| search.rule_out(i64::from(least) - 1, Method::Prices));
            engine.tighten(&mut search, WorkLimit::rounds(rounds), &mut |_| {});
            let bound = search.bound();
            engine.next_stage(&mut search);
            bound
        };
        let fewest_unplaced = work_on_goal(None, 5);
        let fewest_places = work_on_goal(Some(least.0), 5) as u32;
        for (known, rounds) in [(Some(least.1), 2), (None, 2), (None, 1)] {
            work_on_goal(known, rounds);
        }
        let seats_the_most =
            objective_value(&search.objectives()[0], search.incumbent()) <= fewest_unplaced;
        Solved { values: search.incumbent().to_vec(), fewest_places, seats_the_most }
    }

    /// What it takes to get from the present plan to `plan`.
    fn purchase(&self, plan: &Plan, least: u32) -> ExtraPlacesPlan {
        let cohort = self.cohort;
        let (loads, moves) = (Loads::new(cohort, plan), plan.new_seats(self.plan, cohort));
        let taken: BTreeSet<Cell> = moves.iter().flat_map(|(_, seat)| seat.cells()).collect();
        let schools: BTreeSet<_> = taken.iter().map(|cell| cell.school).collect();
        let lacking = schools
            .into_iter()
            .flat_map(|school| loads.missing_places(cohort, school, |cell| self.may_ask_for(cell)));
        // Pins may overfill a cell that has nothing to do with the moves.
        let is_concerned =
            |&(cell, _): &(Cell, u32)| taken.contains(&cell) || !self.loads.overfull(cohort, cell);
        let mut extra: Vec<Extra> =
            lacking.filter(is_concerned).map(|(cell, add)| Extra { cell, add }).collect();
        Extra::sort(&mut extra, cohort);
        ExtraPlacesPlan { extra, moves, least }
    }
}
