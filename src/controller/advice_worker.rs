//! Reasons and remedies for the draft, worked out in the background.

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};
use std::sync::Arc;
use std::time::Duration;

use super::worker::{JobId, ResultSender, Worker};
use crate::advice::{Adviser, Explanation, ExtraPlacesPlan, Remedy, SinglePlaces, WishGain};
use crate::cohort::{Cell, Refusal, StudentIx};
use crate::placement::CauseDetail;
use crate::report::words;
use crate::report::words::fairness::ExclusionReport;
use crate::sat::Stop;
use crate::workspace::State;

const TIME_LIMIT: Duration = Duration::from_secs(300);

/// Always for the draft as it is now: any change empties it.
#[derive(Default)]
pub struct Advice {
    pub explanations: BTreeMap<StudentIx, Explanation>,
    pub bottlenecks: Vec<String>,
    pub exclusions: ExclusionReport,
    pub as_wishes: WishGain,
    pub everyone: Option<ExtraPlacesPlan>,
    pub single_places: Option<SinglePlaces>,
    /// Changes with every finding.
    pub version: u64,
}

impl Advice {
    pub fn helps(&self, cell: Cell) -> bool {
        self.single_places.as_ref().is_some_and(|places| places.cells.contains(&cell))
    }
}

pub enum AdviceUpdate {
    Explained(Explanation),
    Bottlenecks(Vec<String>),
    Verdicts(ExclusionReport),
    AsWishes(WishGain),
    Everyone(ExtraPlacesPlan),
    SinglePlaces(SinglePlaces),
}

/// A plan that is fit for advice.
pub struct AdviceTask {
    pub draft: State,
    /// No plan places more.
    pub bound: usize,
    pub refusals: Arc<BTreeSet<Refusal>>,
    pub seed: u64,
}

impl AdviceTask {
    fn adviser<'a>(&'a self, stop: &'a Stop) -> Adviser<'a> {
        Adviser::new(&self.draft.cohort, &self.draft.plan, self.bound, self.seed, stop)
            .with_refusals(&self.refusals)
    }

    fn advise(&self, explained: &HashSet<StudentIx>, stop: &Stop, tell: &dyn Fn(AdviceUpdate)) {
        let (cohort, plan, adviser) = (&*self.draft.cohort, &*self.draft.plan, self.adviser(stop));
        tell(AdviceUpdate::Bottlenecks(words::advice::bottlenecks(cohort, plan, &adviser)));
        let decision = &*self.draft.decision;
        tell(AdviceUpdate::Verdicts(ExclusionReport::new(
            cohort,
            adviser.exclusion_causes(decision, CauseDetail::Goal),
            decision,
        )));
        tell(AdviceUpdate::AsWishes(adviser.gain_from_wishes()));
        let mut by_kind: HashMap<usize, Explanation> = HashMap::new();
        for student in plan.unplaced(cohort).filter(|student| !explained.contains(student)) {
            if stop.is_requested() {
                return;
            }
            let twin = by_kind
                .entry(adviser.class_of(student))
                .or_insert_with(|| adviser.explain(student));
            tell(AdviceUpdate::Explained(adviser.for_classmate(twin, student)));
        }
        tell(AdviceUpdate::SinglePlaces(adviser.single_places()));
        let everyone = adviser.place_everyone().purchase;
        if Remedy::Extra(everyone.clone()).works(cohort, plan) {
            tell(AdviceUpdate::Everyone(everyone));
        }
    }
}

pub struct AdviceWorker {
    advice: Advice,
    in_turn: Worker<AdviceUpdate>,
    /// The student in view does not wait for their turn.
    at_once: Worker<AdviceUpdate>,
    asked: Option<StudentIx>,
}

impl AdviceWorker {
    pub fn new(sender: ResultSender<AdviceUpdate>) -> Self {
        Self {
            advice: Advice::default(),
            in_turn: Worker::new(sender.clone()),
            at_once: Worker::new(sender),
            asked: None,
        }
    }

    pub fn advice(&self) -> &Advice {
        &self.advice
    }

    pub fn is_current(&self, job: JobId) -> bool {
        self.in_turn.is_current(job) || self.at_once.is_current(job)
    }

    pub fn clear(&mut self) {
        self.in_turn.cancel();
        self.at_once.cancel();
        (self.advice, self.asked) =
            (Advice { version: self.advice.version + 1, ..Advice::default() }, None);
    }

    /// Keeps the explanations that ask for none of these cells, as fewer choices make none of them worse.
    pub fn clear_for_refusals(&mut self, refused: &[Cell]) {
        let mut explanations = std::mem::take(&mut self.advice.explanations);
        explanations.retain(|_, explanation| {
            explanation.extra_places_plan().is_none_or(|purchase| {
                purchase.extra.iter().all(|one| !refused.contains(&one.cell))
            })
        });
        self.clear();
        self.advice.explanations = explanations;
    }

    pub fn start(&mut self, case: AdviceTask) {
        let explained: HashSet<StudentIx> = self.advice.explanations.keys().copied().collect();
        self.in_turn.start(TIME_LIMIT, move |stop, send| case.advise(&explained, stop, send));
    }

    pub fn explain_first(&mut self, student: StudentIx, case: AdviceTask) {
        if !self.advice.explanations.contains_key(&student)
            && self.asked.replace(student) != Some(student)
        {
            self.at_once.start(TIME_LIMIT, move |stop, send| {
                send(AdviceUpdate::Explained(case.adviser(stop).explain(student)));
            });
        }
    }

    pub fn receive(&mut self, finding: AdviceUpdate) {
        let advice = &mut self.advice;
        advice.version += 1;
        match finding {
            // The first answer stays, so that a remedy never changes under the cursor.
            AdviceUpdate::Explained(found) => {
                advice.explanations.entry(found.student).or_insert(found);
            }
            AdviceUpdate::Bottlenecks(sentences) => advice.bottlenecks = sentences,
            AdviceUpdate::Verdicts(exclusions) => advice.exclusions = exclusions,
            AdviceUpdate::AsWishes(gain) => advice.as_wishes = gain,
            AdviceUpdate::Everyone(purchase) => advice.everyone = Some(purchase),
            AdviceUpdate::SinglePlaces(places) => advice.single_places = Some(places),
        }
    }
}
