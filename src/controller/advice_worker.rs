//! The worker that explains why students are unplaced and finds remedies.
//!
//! The advice arrives piece by piece, so that the screen can show each part as soon as it is known.
//! One thread works through all of it. A second thread explains the selected student, who would
//! otherwise have to wait for their turn.

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};
use std::sync::Arc;
use std::time::Duration;

use super::worker::{JobId, ResultSender, Worker};
use crate::advice::{Adviser, Ask, Explanation, ExtraPlacesPlan, Remedy, SinglePlaces, WishGain};
use crate::cohort::{Cell, Cohort, Refusal, StudentIx};
use crate::language::Message;
use crate::placement::CauseDetail;
use crate::report::words;
use crate::report::words::fairness::ExclusionReport;
use crate::sat::Stop;
use crate::workspace::State;

const TIME_LIMIT: Duration = Duration::from_secs(300);

/// The advice found so far for the current draft. Any change to the draft clears it.
#[derive(Default)]
pub struct Advice {
    /// The reason and the remedies for each unplaced student.
    pub explanations: BTreeMap<StudentIx, Explanation>,
    /// Sentences that name the shortages of places.
    pub bottlenecks: Vec<Message>,
    /// Which goal decided that each unplaced student, and not somebody else, is left out.
    pub exclusions: ExclusionReport,
    /// How many more students would fit if their lists of schools were only preferences.
    pub as_wishes: WishGain,
    /// The extra places that would let everyone be placed.
    pub everyone: Option<ExtraPlacesPlan>,
    /// The cells in which one extra place would seat one more student.
    pub single_places: Option<SinglePlaces>,
    /// A counter that increases with every change to the advice, so that views know to refresh.
    pub version: u64,
}

impl Advice {
    /// Whether one extra place in `cell` is known to seat one more student.
    pub fn helps(&self, cell: Cell) -> bool {
        self.single_places.as_ref().is_some_and(|places| places.cells.contains(&cell))
    }
}

/// One piece of advice from a worker. Each variant fills the corresponding field of `Advice`.
pub enum AdviceUpdate {
    Explanation(Explanation),
    Bottlenecks(Vec<Message>),
    Exclusions(ExclusionReport),
    AsWishes(WishGain),
    Everyone(ExtraPlacesPlan),
    SinglePlaces(SinglePlaces),
}

/// The input of the advice. The draft's plan must be finished and valid.
pub struct AdviceTask {
    pub draft: State,
    /// An upper bound on the number of students that any plan places.
    pub bound: usize,
    pub refusals: Arc<BTreeSet<Refusal>>,
    pub seed: u64,
}

impl AdviceTask {
    fn adviser<'a>(&'a self, stop: &'a Stop) -> Adviser<'a> {
        Adviser::new(&self.draft.cohort, &self.draft.plan, self.bound, self.seed, stop)
            .with_refusals(&self.refusals)
    }

    /// Computes and sends all the advice, except explanations for the students in `explained`.
    fn run(&self, explained: &HashSet<StudentIx>, stop: &Stop, send: &dyn Fn(AdviceUpdate)) {
        let cohort = &*self.draft.cohort;
        let plan = &*self.draft.plan;
        let decision = &*self.draft.decision;
        let adviser = self.adviser(stop);

        send(AdviceUpdate::Bottlenecks(words::advice::bottlenecks(cohort, plan, &adviser)));
        let causes = adviser.exclusion_causes(decision, CauseDetail::Goal);
        send(AdviceUpdate::Exclusions(ExclusionReport::new(cohort, causes, decision)));
        send(AdviceUpdate::AsWishes(adviser.gain_from_wishes()));

        // Students of one class are interchangeable, so each class is explained only once.
        let mut by_class: HashMap<usize, Explanation> = HashMap::new();
        for student in plan.unplaced(cohort).filter(|student| !explained.contains(student)) {
            if stop.is_requested() {
                return;
            }
            let class = adviser.class_of(student);
            let explanation = by_class.entry(class).or_insert_with(|| adviser.explain(student));
            send(AdviceUpdate::Explanation(adviser.for_classmate(explanation, student)));
        }

        send(AdviceUpdate::SinglePlaces(adviser.single_places()));
        let everyone = adviser.place_everyone().extra_places;
        // A remedy is shown only if it passes the independent check.
        if Remedy::Extra(everyone.clone()).works(cohort, plan) {
            send(AdviceUpdate::Everyone(everyone));
        }
    }
}

pub struct AdviceWorker {
    advice: Advice,
    /// Computes all the advice.
    main_worker: Worker<AdviceUpdate>,
    /// Explains only the selected student.
    selection_worker: Worker<AdviceUpdate>,
    /// The student whom `selection_worker` was last asked to explain.
    selected: Option<StudentIx>,
}

impl AdviceWorker {
    pub fn new(sender: ResultSender<AdviceUpdate>) -> Self {
        Self {
            advice: Advice::default(),
            main_worker: Worker::new(sender.clone()),
            selection_worker: Worker::new(sender),
            selected: None,
        }
    }

    pub fn advice(&self) -> &Advice {
        &self.advice
    }

    pub fn is_current(&self, job: JobId) -> bool {
        self.main_worker.is_current(job) || self.selection_worker.is_current(job)
    }

    /// Cancels both jobs and discards all the advice.
    pub fn clear(&mut self) {
        self.main_worker.cancel();
        self.selection_worker.cancel();
        self.advice = Advice { version: self.advice.version + 1, ..Advice::default() };
        self.selected = None;
    }

    /// Like `clear`, but keeps each explanation that asks for nothing that has been refused. A
    /// refusal only removes alternatives, so those remedies are still the best.
    pub fn clear_for_refusals(&mut self, cohort: &Cohort, refusals: &BTreeSet<Refusal>) {
        let refused_cells = cohort.refused_cells(refusals);
        let is_refused = |ask: Ask| match ask {
            Ask::Places(extra) => refused_cells.contains(&extra.cell),
            Ask::Minimum(_) => refusals.contains(&ask.refusal(cohort)),
        };
        let mut explanations = std::mem::take(&mut self.advice.explanations);
        explanations
            .retain(|_, known| !known.remedies.iter().flat_map(Remedy::asks).any(is_refused));
        self.clear();
        self.advice.explanations = explanations;
    }

    /// Starts computing the advice. Students who already have an explanation are skipped.
    pub fn start(&mut self, task: AdviceTask) {
        let explained: HashSet<StudentIx> = self.advice.explanations.keys().copied().collect();
        self.main_worker.start(TIME_LIMIT, move |stop, send| task.run(&explained, stop, send));
    }

    /// Starts explaining `student` at once, unless that is already done or under way.
    pub fn explain_first(&mut self, student: StudentIx, task: AdviceTask) {
        if self.advice.explanations.contains_key(&student) || self.selected == Some(student) {
            return;
        }
        self.selected = Some(student);
        self.selection_worker.start(TIME_LIMIT, move |stop, send| {
            send(AdviceUpdate::Explanation(task.adviser(stop).explain(student)));
        });
    }

    /// Adds a result from either worker to the advice.
    pub fn receive(&mut self, update: AdviceUpdate) {
        let advice = &mut self.advice;
        advice.version += 1;
        match update {
            // Both workers may explain the same student. The first explanation is kept, so that a
            // remedy never changes while the user is looking at it.
            AdviceUpdate::Explanation(explanation) => {
                advice.explanations.entry(explanation.student).or_insert(explanation);
            }
            AdviceUpdate::Bottlenecks(sentences) => advice.bottlenecks = sentences,
            AdviceUpdate::Exclusions(exclusions) => advice.exclusions = exclusions,
            AdviceUpdate::AsWishes(gain) => advice.as_wishes = gain,
            AdviceUpdate::Everyone(extra_places) => advice.everyone = Some(extra_places),
            AdviceUpdate::SinglePlaces(places) => advice.single_places = Some(places),
        }
    }
}
