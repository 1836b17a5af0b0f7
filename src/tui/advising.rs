//! Reasons and remedies for the draft, worked out in the background.

use std::collections::HashMap;
use std::time::Duration;

use super::app::App;
use super::background::Answer;
use crate::advice::{Adviser, Explanation, Purchase, Remedy, SinglePlaces, overall_bound};
use crate::cohort::{Cell, StudentIx};
use crate::report::words;

const TIME_LIMIT: Duration = Duration::from_secs(300);

/// Always for the draft as it is now: any change empties it.
#[derive(Default)]
pub struct Advice {
    pub explanations: HashMap<StudentIx, Explanation>,
    pub bottlenecks: Vec<String>,
    pub everyone: Option<Purchase>,
    pub single_places: Option<SinglePlaces>,
    /// The student who was last put ahead of the queue.
    asked: Option<StudentIx>,
}

impl Advice {
    pub fn helps(&self, cell: Cell) -> bool {
        self.single_places.as_ref().is_some_and(|places| places.cells.contains(&cell))
    }
}

impl App {
    /// The bound to advise by, once the plan is fit for advice.
    fn advice_bound(&self) -> Option<usize> {
        let bound = self.standing.bound.filter(|_| self.search.is_none() && self.derived.plan_is_sound())?;
        Some(overall_bound(bound, self.standing.keep))
    }

    pub fn start_advice(&mut self) {
        let Some(bound) = self.advice_bound() else { return };
        let (draft, seed) = (self.workspace.draft.clone(), self.seed);
        self.workers.adviser.start(TIME_LIMIT, move |stop, send| {
            let (cohort, plan) = (&*draft.cohort, &*draft.plan);
            let adviser = Adviser::new(cohort, plan, bound, seed, stop);
            send(Answer::Bottlenecks(words::advice::bottlenecks(cohort, plan, &adviser)));
            let mut known: HashMap<usize, Explanation> = HashMap::new();
            for student in plan.unplaced(cohort) {
                if stop.is_requested() {
                    return;
                }
                let twin = known.entry(adviser.kind(student)).or_insert_with(|| adviser.explain(student));
                send(Answer::Explained(adviser.for_twin(twin, student)));
            }
            send(Answer::SinglePlaces(adviser.single_places()));
            let everyone = adviser.place_everyone().0;
            if Remedy::Extra(everyone.clone()).works(cohort, plan) {
                send(Answer::Everyone(everyone));
            }
        });
    }

    /// The selected student does not wait for their turn, but gets a worker of their own.
    pub fn explain_selected(&mut self) {
        let waits = |student: &StudentIx| {
            self.plan().seat(*student).is_none()
                && !self.cohort().students[*student].withdrawn
                && !self.advice.explanations.contains_key(student)
        };
        let student = self.selected_student().filter(waits).filter(|&student| self.advice.asked != Some(student));
        let Some((student, bound)) = student.zip(self.advice_bound()) else { return };
        let (draft, seed) = (self.workspace.draft.clone(), self.seed);
        self.advice.asked = Some(student);
        self.workers.asker.start(TIME_LIMIT, move |stop, send| {
            send(Answer::Explained(Adviser::new(&draft.cohort, &draft.plan, bound, seed, stop).explain(student)));
        });
    }
}
